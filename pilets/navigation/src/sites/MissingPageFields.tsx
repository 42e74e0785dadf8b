import { RadioGroupField, Section, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';

const handlings = [
  { value: 'ERROR', label: 'Answer “Not found”' },
  { value: 'REDIRECT', label: 'Send the visitor to the site that has it' },
  { value: 'SWITCH', label: 'Send the visitor to its counterpart on this site' },
  { value: 'IGNORE', label: 'Show it anyway' },
];

/** What a visitor gets where the site has no page to show them. */
export function MissingPageFields(): ReactNode {
  return (
    <Section title="Missing pages">
      <RadioGroupField
        name="handling"
        label="When a page is not assigned to this site"
        options={handlings}
      />
      <TextField
        name="nameFormat"
        label="Name format"
        help="Finds counterparts: news-uk, from a site with {name}-uk, is news-us on one with {name}-us."
        placeholder="{name}"
        dir="ltr"
      />
    </Section>
  );
}
