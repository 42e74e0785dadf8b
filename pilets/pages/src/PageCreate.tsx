import { useQuery } from '@tanstack/react-query';
import { pageNameSchema, pageTitleSchema } from '@waystation/content';
import { localesQuery } from '@waystation/portal';
import { Create, Loaded, SelectField, SlugField, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { object } from 'yup';
import { createPage } from './pagesApi';
import { pagePath, paths } from './paths';

const schema = object({ title: pageTitleSchema, name: pageNameSchema.notRequired() });

export function PageCreate(): ReactNode {
  return (
    <Loaded query={useQuery(localesQuery)}>
      {(locales) => (
        <Create
          title="New page"
          submitLabel="Create page"
          initialValues={{ title: '', name: null as string | null, sourceLocale: locales[0]?.tag }}
          schema={schema}
          create={({ name, ...page }) => createPage({ ...page, name: name || undefined })}
          redirectTo={({ id }) => pagePath(id)}
          cancelHref={paths.explorer}
        >
          <TextField name="title" label="Title" isRequired autoFocus />
          <SlugField
            name="name"
            label="Name"
            follows="title"
            help="Unique among all pages, and usable as an address. It follows the title until you change it."
          />
          <SelectField
            name="sourceLocale"
            label="Source language"
            help="The language that you write in. It cannot be changed later."
            options={locales
              .filter(({ isActive }) => isActive)
              .map(({ tag, name }) => ({ value: tag, label: name }))}
          />
        </Create>
      )}
    </Loaded>
  );
}
