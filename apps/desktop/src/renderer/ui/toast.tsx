import { messageOf } from '@framecap/shared/errors';
import { CircleAlert, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { Button } from './Button.tsx';
import { createStore, useStore } from './store.ts';
import styles from './toast.module.css';

interface ToastOptions {
  action?: { label: string; run(): void };
  /** Milliseconds. The count starts again when the pointer or the focus leaves it. */
  duration?: number;
  failed?: boolean;
}

type Toast = ToastOptions & { id: number; message: string };

const MOST_SHOWN = 3;
const toasts = createStore<Toast[]>([]);
let lastId = 0;

export function toast(message: string, options: ToastOptions = {}): void {
  const others = toasts.get().filter((shown) => shown.action || shown.message !== message);
  toasts.set([...others, { id: ++lastId, message, ...options }].slice(-MOST_SHOWN));
}

export function toastError(error: unknown): void {
  toast(messageOf(error), { failed: true, duration: 12_000 });
}

function dismiss(id: number): void {
  toasts.set(toasts.get().filter((shown) => shown.id !== id));
}

export function ToastHost(): ReactNode {
  const [held, setHeld] = useState(false);
  const shown = useStore(toasts);
  // A toast that vanishes under the pointer sends no event for leaving.
  if (held && shown.length === 0) setHeld(false);
  return (
    <section
      className={styles.host}
      aria-label="Notifications"
      aria-live="polite"
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
    >
      {shown.map((each) => (
        <ToastCard key={each.id} held={held} {...each} />
      ))}
    </section>
  );
}

function ToastCard({
  id,
  message,
  action,
  failed,
  held,
  duration = action ? 8000 : 4000,
}: Toast & { held: boolean }): ReactNode {
  useEffect(() => {
    if (held) return;
    const timer = setTimeout(dismiss, duration, id);
    return () => clearTimeout(timer);
  }, [id, duration, held]);
  return (
    <div className={styles.toast}>
      {failed && <CircleAlert className={styles.failed} />}
      <p>{message}</p>
      {action && (
        <Button
          size="small"
          onClick={() => {
            dismiss(id);
            action.run();
          }}
        >
          {action.label}
        </Button>
      )}
      <Button size="small" variant="ghost" icon={X} aria-label="Dismiss" onClick={() => dismiss(id)} />
    </div>
  );
}
