import { TextAreaField, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { object, string } from 'yup';

export const releaseSchema = object({ name: string().trim().required('Enter a name.') });

export function ReleaseFields({ autoFocus }: { autoFocus?: boolean }): ReactNode {
  return (
    <>
      <TextField name="name" label="Name" isRequired autoFocus={autoFocus} />
      <TextAreaField name="description" label="Description" rows={2} />
    </>
  );
}
