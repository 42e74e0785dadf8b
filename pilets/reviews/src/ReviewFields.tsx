import { maxTitleLength } from '@waystation/review-rules';
import { NumberField, TextAreaField, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';

export function ReviewFields({ autoFocus }: { autoFocus?: boolean }): ReactNode {
  return (
    <>
      <TextField
        name="title"
        label="Title"
        counter={maxTitleLength}
        isRequired
        autoFocus={autoFocus}
      />
      <TextAreaField name="description" label="Description" rows={8} isRequired />
      <NumberField
        name="rating"
        label="Rating"
        help="From 0 to 100. Leave it empty for no rating."
      />
    </>
  );
}
