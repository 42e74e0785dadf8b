import { useId, type ReactNode } from 'react';
import { FieldFrame, type FieldFrameProps } from './FieldFrame';
import styles from './fields.module.css';

/** One label, help and error for a value that takes several inputs, such as an address. */
export function FieldGroup({ children, ...frame }: Omit<FieldFrameProps, 'id'>): ReactNode {
  const id = useId();
  return (
    <div
      className={styles.field}
      role="group"
      aria-labelledby={`${id}-label`}
      aria-describedby={frame.help || frame.error ? `${id}-notes` : undefined}
    >
      <FieldFrame {...frame} id={id}>
        <div className={styles.group} data-invalid={frame.error ? true : undefined}>
          {children}
        </div>
      </FieldFrame>
    </div>
  );
}
