import { Unplug } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Redirect } from 'wouter';
import { navigate } from 'wouter/use-hash-location';
import { Button } from '../ui/Button.tsx';
import { EmptyState, LoadingState } from '../ui/EmptyState.tsx';
import { paths } from '../ui/paths.ts';
import { ViewHeader } from '../ui/View.tsx';
import { type PhoneEntry, usePhones } from './state/phones.ts';

/** Shows a phone's view while the phone is there, and follows a capture that comes back under another serial. */
export function PhoneGate({ serial, children }: { serial: string; children(phone: PhoneEntry): ReactNode }): ReactNode {
  const phones = usePhones();
  const phone = phones?.find((each) => each.serial === serial);
  const [sessionId, setSessionId] = useState<string>();
  if (phone?.capture && phone.capture.sessionId !== sessionId) setSessionId(phone.capture.sessionId);

  if (!phones) return <LoadingState label="Looking for phones…" />;
  const moved = sessionId && phones.find((each) => each !== phone && each.capture?.sessionId === sessionId);
  if (moved) return <Redirect replace to={paths.phone(moved.serial)} />;
  if (phone) return children(phone);
  return (
    <>
      <ViewHeader title={serial} />
      <EmptyState
        icon={Unplug}
        title="This phone is not connected"
        actions={
          <>
            <Button onClick={() => navigate(paths.connect)}>Connect a phone</Button>
            <Button onClick={() => navigate(paths.library)}>Open the library</Button>
          </>
        }
      >
        Plug it in, and it shows here by itself.
      </EmptyState>
    </>
  );
}
