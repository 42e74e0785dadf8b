import { Create } from '@waystation/ui';
import type { ReactNode } from 'react';
import { paths, servicePath } from '../paths';
import { ServiceFields } from './ServiceFields';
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
      <ServiceFields isNew />
    </Create>
  );
}
