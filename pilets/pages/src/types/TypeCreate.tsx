import { useQuery } from '@tanstack/react-query';
import { contentTypeKeySchema, contentTypeNameSchema } from '@waystation/content';
import { contentTypesQuery } from '@waystation/portal';
import { Create, SelectField, SlugField, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { object } from 'yup';
import { paths, typePath } from '../paths';
import { typeKeyFrom } from './keyFrom';
import { createType } from './typesApi';

const schema = object({ name: contentTypeNameSchema, key: contentTypeKeySchema.notRequired() });

export function TypeCreate(): ReactNode {
  const { data: types = [] } = useQuery(contentTypesQuery);
  return (
    <Create
      title="New content type"
      submitLabel="Create type"
      initialValues={{ name: '', key: null as string | null, parent: 'page' }}
      schema={schema}
      create={({ key, ...type }) => createType({ ...type, key: key ?? typeKeyFrom(type.name) })}
      redirectTo={({ key }) => typePath(key)}
      cancelHref={paths.types}
    >
      <TextField name="name" label="Name" isRequired autoFocus />
      <SlugField
        name="key"
        label="Key"
        follows="name"
        suggest={typeKeyFrom}
        help="What designs and bundles call it. It cannot be changed later."
      />
      <SelectField
        name="parent"
        label="Inherits from"
        help="It gets all the fields of this type, now and later."
        options={types.map(({ key, name, kind }) => ({
          value: key,
          label: name,
          description: `For ${kind}s`,
        }))}
      />
    </Create>
  );
}
