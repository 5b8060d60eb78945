import type { Size } from '@framecap/shared/pixels/geometry';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './Fit.module.css';

/** The largest box in the proportions of `size` that fits the room left in a flex column, centred there. */
export function Fit({ size, className, ...rest }: ComponentProps<'div'> & { size: Size }): ReactNode {
  const ratio = size.width / size.height;
  return (
    <div className={styles.room}>
      <div
        className={classes(styles.box, className)}
        style={{ aspectRatio: ratio, width: `min(100cqw, ${100 * ratio}cqh)` }}
        {...rest}
      />
    </div>
  );
}
