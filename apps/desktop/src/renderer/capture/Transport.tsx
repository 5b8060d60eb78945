import { Circle, Pause, Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, type ButtonProps } from '../ui/Button.tsx';
import { Tooltip } from '../ui/Tooltip.tsx';
import styles from './CaptureView.module.css';
import { startCapture, stopCapture, togglePause } from './state/controls.ts';
import { isReady, isRunning, isStarting, type PhoneEntry } from './state/phones.ts';

export const KEYS = { start: 'r', pause: 'p', stop: 'x', still: 'c', star: 's', note: 'n', options: 'o' };

/** Start, or else pause and stop. `withKeys` names their keys in tooltips. */
export function Transport({ phone, withKeys = false }: { phone: PhoneEntry; withKeys?: boolean }): ReactNode {
  const { capture } = phone;
  // Start and Stop have different keys: were the focus to pass from one to the other, Space would end a new capture.
  const button = (key: string, label: string, shortcut: string, props: ButtonProps): ReactNode => (
    <Tooltip key={key} label={label} shortcut={withKeys ? shortcut : undefined}>
      <Button className={styles.transport} {...props}>
        {label}
      </Button>
    </Tooltip>
  );
  if (!capture) {
    const onClick = (): Promise<void> => startCapture(phone.serial);
    return [
      button('start', 'Start', KEYS.start, { variant: 'primary', icon: Circle, disabled: !isReady(phone), onClick }),
    ];
  }
  // The second click of a double click on Start would land here.
  const stop: ButtonProps = { onClick: (event) => event.detail < 2 && stopCapture(capture) };
  if (isStarting(capture)) return [button('stop', 'Cancel', KEYS.stop, stop)];
  const paused = capture.state === 'paused';
  return [
    button('pause', paused ? 'Resume' : 'Pause', KEYS.pause, {
      icon: paused ? Play : Pause,
      disabled: !isRunning(capture),
      onClick: () => togglePause(capture),
    }),
    button('stop', 'Stop', KEYS.stop, { ...stop, variant: 'danger', icon: Square, busy: capture.state === 'stopping' }),
  ];
}
