import type { ReactNode } from 'react';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';
import { createStore, useStore } from './store.ts';

export interface Question {
  title: string;
  message: string;
  /** The button's verb, such as "Delete". */
  action: string;
  danger?: boolean;
}

const pending = createStore<(Question & { answer(agreed: boolean): void }) | null>(null);

export function confirm(question: Question): Promise<boolean> {
  pending.get()?.answer(false);
  return new Promise((resolve) => {
    pending.set({
      ...question,
      answer(agreed) {
        pending.set(null);
        resolve(agreed);
      },
    });
  });
}

export function ConfirmHost(): ReactNode {
  const question = useStore(pending);
  if (!question) return null;
  return (
    <Dialog
      size="small"
      title={question.title}
      description={question.message}
      onClose={() => question.answer(false)}
      footer={
        <>
          <Button onClick={() => question.answer(false)}>Cancel</Button>
          <Button variant={question.danger ? 'danger' : 'primary'} onClick={() => question.answer(true)}>
            {question.action}
          </Button>
        </>
      }
    />
  );
}
