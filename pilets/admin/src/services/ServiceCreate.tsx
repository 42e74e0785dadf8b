import { Create, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { paths, servicePath } from '../paths';
import { AddressField, RolesField } from './ServiceFields';
import { createService } from './servicesApi';

export function ServiceCreate(): ReactNode {
  return (
    <Create
      title="New service"
      submitLabel="Register service"
      initialValues={{ name: '', key: '', url: '', roles: ['editor'] }}
      create={createService}
      redirectTo={({ id }) => servicePath(id)}
      cancelHref={paths.services}
    >
      <TextField name="name" label="Name" isRequired autoFocus />
      <TextField
        name="key"
        label="Key"
        dir="ltr"
        help="What pilets call it by, such as “movies”. Its team will tell you. It cannot be changed."
        isRequired
      />
      <AddressField />
      <RolesField />
    </Create>
  );
}
