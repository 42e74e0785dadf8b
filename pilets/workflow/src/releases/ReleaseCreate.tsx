import { Create } from '@waystation/ui';
import type { ReactNode } from 'react';
import { paths, releasePath } from './paths';
import { ReleaseFields, releaseSchema } from './ReleaseFields';
import { createRelease } from './releasesApi';

export function ReleaseCreate(): ReactNode {
  return (
    <Create
      title="New release"
      submitLabel="Create release"
      initialValues={{ name: '', description: '' }}
      schema={releaseSchema}
      create={createRelease}
      redirectTo={({ id }) => releasePath(id)}
      cancelHref={paths.explorer}
    >
      <ReleaseFields autoFocus />
    </Create>
  );
}
