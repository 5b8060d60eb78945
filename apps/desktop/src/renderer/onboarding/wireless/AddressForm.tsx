import type { ReactNode } from 'react';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import styles from '../onboarding.module.css';

interface AddressFormProps {
  action: string;
  complete: boolean;
  request: { isPending: boolean; error: Error | null };
  onSubmit(): void;
  children: ReactNode;
}

/** Give its mutation `SHOWS_OWN_ERROR`. */
export function AddressForm({ action, complete, request, onSubmit, children }: AddressFormProps): ReactNode {
  return (
    <>
      <form
        className={styles.fields}
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit();
        }}
      >
        {children}
        <Button type="submit" variant="primary" disabled={!complete} busy={request.isPending}>
          {action}
        </Button>
      </form>
      {request.error && <Notice tone="danger">{request.error.message}</Notice>}
    </>
  );
}

export const SHOWS_OWN_ERROR = { onError: (): void => {} };
