import { CollectionFields } from '@waystation/portal';
import { Create } from '@waystation/ui';
import type { ReactNode } from 'react';
import { collection } from './collection';
import { detailsPath, paths } from './paths';

export function SampleNoteCreate(): ReactNode {
  return (
    <Create
      title="New sample note"
      submitLabel="Create sample note"
      initialValues={collection.emptyValues}
      schema={collection.schema}
      create={collection.create}
      redirectTo={({ id }) => detailsPath(id)}
      cancelHref={paths.explorer}
    >
      <CollectionFields collection={collection} />
    </Create>
  );
}
