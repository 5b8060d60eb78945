import { createContext, type ReactNode, use, useId } from 'react';
import { classes } from './classes.ts';
import styles from './Field.module.css';

interface FieldLink {
  id?: string;
  'aria-labelledby'?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: true;
}

const FieldContext = createContext<FieldLink>({});

/** The attributes that tie a control to the label, help and error of the `Field` around it. */
export function useFieldLink(): FieldLink {
  return use(FieldContext);
}

interface FieldProps {
  label: string;
  help?: ReactNode;
  error?: string | null;
  /** Puts the control beside the label instead of under it. */
  inline?: boolean;
  className?: string;
  children: ReactNode;
}

export function Field({ label, help, error, inline, className, children }: FieldProps): ReactNode {
  const id = useId();
  const link: FieldLink = {
    id,
    'aria-labelledby': `${id}-label`,
    'aria-describedby': error || help ? `${id}-note` : undefined,
    'aria-invalid': error ? true : undefined,
  };
  return (
    <div className={classes(styles.field, inline && styles.inline, className)}>
      <label id={`${id}-label`} htmlFor={id} className={styles.label}>
        {label}
      </label>
      <FieldContext value={link}>{children}</FieldContext>
      {(error || help) && (
        <p id={`${id}-note`} className={classes(styles.note, error && styles.error)} role={error ? 'alert' : undefined}>
          {error || help}
        </p>
      )}
    </div>
  );
}
