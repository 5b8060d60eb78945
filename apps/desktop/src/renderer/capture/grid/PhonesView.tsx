import { DEMO_SERIAL } from '@framecap/shared/model/device';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { navigate } from 'wouter/use-hash-location';
import { Button } from '../../ui/Button.tsx';
import { LoadingState } from '../../ui/EmptyState.tsx';
import { formatCount } from '../../ui/format.ts';
import { useHotkeys } from '../../ui/hotkeys.tsx';
import { paths } from '../../ui/paths.ts';
import { ViewHeader } from '../../ui/View.tsx';
import { startCapture, stopCapture } from '../state/controls.ts';
import { isReady, type PhoneEntry, usePhones } from '../state/phones.ts';
import { KEYS } from '../Transport.tsx';
import { PhoneCard } from './PhoneCard.tsx';
import styles from './PhonesView.module.css';

export function PhonesView(): ReactNode {
  const phones = usePhones();
  return phones ? <Phones phones={phones} /> : <LoadingState label="Looking for phones…" />;
}

function Phones({ phones }: { phones: PhoneEntry[] }): ReactNode {
  const [leftOut, setLeftOut] = useState([DEMO_SERIAL]);
  const captures = phones.flatMap(({ capture }) => capture ?? []);
  const startable = phones.filter((phone) => isReady(phone) && !phone.capture && !leftOut.includes(phone.serial));
  // Ending a session without its phone takes a question, which is left to its own card.
  const stoppable = captures.filter(({ state }) => state !== 'disconnected' && state !== 'stopping');
  const startAll = (): unknown => Promise.all(startable.map(({ serial }) => startCapture(serial)));
  const stopAll = (): unknown => Promise.all(stoppable.map(stopCapture));
  useHotkeys('Phones', [
    { keys: KEYS.start, label: 'Start all', run: startAll, once: true },
    { keys: KEYS.stop, label: 'Stop all', run: stopAll, once: true },
  ]);
  return (
    <>
      <ViewHeader
        title="All phones"
        subtitle={`${formatCount(phones.length, 'phone')}, ${captures.length || 'none'} capturing`}
      >
        <Button variant="ghost" icon={Plus} onClick={() => navigate(paths.connect)}>
          Connect a phone
        </Button>
        <Button disabled={stoppable.length === 0} onClick={stopAll}>
          Stop all
        </Button>
        <Button variant="primary" disabled={startable.length === 0} onClick={startAll}>
          Start all
        </Button>
      </ViewHeader>
      <div className={styles.grid}>
        {phones.map((phone) => (
          <PhoneCard
            key={phone.serial}
            phone={phone}
            included={!leftOut.includes(phone.serial)}
            onInclude={(included) =>
              setLeftOut(included ? leftOut.filter((serial) => serial !== phone.serial) : [...leftOut, phone.serial])
            }
          />
        ))}
      </div>
    </>
  );
}
