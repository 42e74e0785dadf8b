import { CheckboxField, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';

/** What a column proposes, and each type may decide for itself. */
export function UseFields(): ReactNode {
  return (
    <>
      <CheckboxField
        name="isRequired"
        label="Required"
        help="For publishing. A draft can do without."
      />
      <CheckboxField
        name="isLocalizable"
        label="Localizable"
        help="Text goes to translators. Anything else can have a value for each locale."
      />
      <TextField
        name="panel"
        label="Panel"
        help="Fields with the same panel are grouped under its name."
      />
    </>
  );
}
