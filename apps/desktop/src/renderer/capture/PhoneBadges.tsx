import type { ReactNode } from 'react';
import { Badge } from '../ui/Badge.tsx';
import { type PhoneEntry, phoneStatus } from './state/phones.ts';

export function PhoneBadges({ phone }: { phone: PhoneEntry }): ReactNode {
  const { label, tone } = phoneStatus(phone);
  return (
    <>
      {phone.device?.transport === 'demo' && <Badge tone="accent">Demo</Badge>}
      <output aria-label="State">
        <Badge tone={tone} dot>
          {label}
        </Badge>
      </output>
    </>
  );
}
