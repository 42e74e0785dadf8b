import { Muted, SubmitButton, useKeptForm } from '@waystation/ui';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import styles from './sites.module.css';

/** For settings that have no draft. */
export function SaveRow(): ReactNode {
  const { dirty } = useFormikContext();
  useKeptForm();
  return (
    <div className={styles.saveRow}>
      <SubmitButton>Save</SubmitButton>
      <Muted>{dirty && 'Not saved yet. '}Saving changes the live site at once.</Muted>
    </div>
  );
}
