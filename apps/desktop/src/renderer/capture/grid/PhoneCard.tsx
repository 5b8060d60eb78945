import type { Capture } from '@framecap/shared/model/capture';
import { SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { navigate } from 'wouter/use-hash-location';
import { PresetMenu } from '../../options/PresetMenu.tsx';
import { summarise } from '../../options/state/summary.ts';
import { useOptions } from '../../options/state/use-options.ts';
import { IconButton } from '../../ui/Button.tsx';
import { formatCount } from '../../ui/format.ts';
import { paths } from '../../ui/paths.ts';
import { Checkbox } from '../../ui/Toggles.tsx';
import { PhoneBadges } from '../PhoneBadges.tsx';
import { Notices } from '../stage/Notices.tsx';
import { Screen } from '../stage/Screen.tsx';
import { figuresOf } from '../state/figures.ts';
import type { PhoneEntry } from '../state/phones.ts';
import { Transport } from '../Transport.tsx';
import styles from './PhonesView.module.css';

interface PhoneCardProps {
  phone: PhoneEntry;
  included: boolean;
  onInclude(included: boolean): void;
}

export function PhoneCard({ phone, included, onInclude }: PhoneCardProps): ReactNode {
  const { serial, model, capture } = phone;
  const editor = useOptions(serial);
  const options = capture?.options ?? editor?.lastValid;
  const summary = options && summarise(options);
  return (
    <article className={styles.card} aria-label={model}>
      <div className={styles.row}>
        <Checkbox
          aria-label="Include in Start all"
          title="Include in Start all"
          checked={included}
          onChange={onInclude}
        />
        <h2 className="truncate">
          <Link href={paths.phone(serial)} title={serial}>
            {model}
          </Link>
        </h2>
        <PhoneBadges phone={phone} />
      </div>
      <div className={styles.stage}>
        <Notices phone={phone} />
        <Screen phone={phone} />
      </div>
      <p className={styles.facts}>
        {capture ? <Figures capture={capture} /> : summary && `${summary.Mode} · ${summary.Image}`}
      </p>
      <div className={styles.controls}>
        {editor && !capture && (
          <>
            <PresetMenu editor={editor} />
            <IconButton icon={SlidersHorizontal} label="All options" onClick={() => navigate(paths.options(serial))} />
          </>
        )}
        <Transport phone={phone} />
      </div>
    </article>
  );
}

function Figures({ capture }: { capture: Capture }): ReactNode {
  const { Elapsed, Rate, Size } = figuresOf(capture);
  return [formatCount(capture.frameCount, 'frame'), Elapsed, Rate, Size].join(' · ');
}
