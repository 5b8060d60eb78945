import { Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import { connection } from '../engine/events.ts';
import { usePlatform } from '../platform/platform.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useStore } from '../ui/store.ts';
import styles from './App.module.css';

export function ConnectionBanner(): ReactNode {
  const state = useStore(connection);
  const { restartEngine } = usePlatform();
  if (state === 'connecting' || state === 'open') return null;
  if (state === 'refused') {
    return (
      <Notice className={styles.banner} tone="danger" icon={Unplug} title="This page belongs to an earlier start">
        Open the address that Framecap printed when it last started.
      </Notice>
    );
  }
  return (
    <Notice
      className={styles.banner}
      tone="danger"
      icon={Unplug}
      title="Framecap's engine does not answer"
      actions={restartEngine && <Button onClick={() => restartEngine()}>Restart the engine</Button>}
    >
      Stored frames are safe, and a phone's agent goes on capturing. If this lasts, start Framecap again.
    </Notice>
  );
}
