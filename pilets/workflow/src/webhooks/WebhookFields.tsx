import { CheckboxGroupField, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';

const events = [
  { value: 'content.published', label: 'Published' },
  { value: 'content.unpublished', label: 'Unpublished' },
];

export function eventLabel(event: string): string {
  return events.find(({ value }) => value === event)?.label ?? 'Test';
}

export function WebhookFields(): ReactNode {
  return (
    <>
      <TextField name="name" label="Name" isRequired autoFocus />
      <TextField
        name="url"
        label="Address"
        dir="ltr"
        placeholder="https://"
        help="A private address is only called if the server's config allows it."
        isRequired
      />
      <CheckboxGroupField name="events" label="Send when something is" options={events} />
    </>
  );
}
