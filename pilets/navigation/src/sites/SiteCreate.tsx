import { useQuery } from '@tanstack/react-query';
import { siteKeySchema, slugFrom } from '@waystation/content';
import { localesQuery } from '@waystation/portal';
import { Create, Loaded, SlugField, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { object, string } from 'yup';
import { paths, treePath } from '../paths';
import { defaultFirst, LocaleFields, localeRules } from './LocaleFields';
import { createSite } from './sitesApi';

const schema = object({
  name: string().trim().required('Enter a name.'),
  key: siteKeySchema.nullable(),
  ...localeRules,
});

export function SiteCreate(): ReactNode {
  // The form starts from these once, so they must not be left over from an earlier station.
  const query = useQuery({
    ...localesQuery,
    queryKey: [...localesQuery.queryKey, 'new site'],
    gcTime: 0,
  });
  const { search } = useLocation();

  return (
    <Loaded query={query}>
      {(locales) => (
        <Create
          title="New site"
          submitLabel="Create site"
          initialValues={{
            name: '',
            key: null as string | null,
            locales: locales.filter(({ isActive }) => isActive).map(({ tag }) => tag),
            defaultLocale: locales[0]?.tag ?? '',
          }}
          schema={schema}
          create={({ name, key, ...chosen }) =>
            createSite({ name, key: key ?? slugFrom(name), locales: defaultFirst(chosen) })
          }
          redirectTo={({ id }) => treePath(id) + search}
          cancelHref={paths.sites}
        >
          <TextField
            name="name"
            label="Name"
            help="Visitors see it on every page."
            isRequired
            autoFocus
          />
          <SlugField
            name="key"
            label="Key"
            follows="name"
            help="Names the site in imports and in its local address. It cannot be changed later."
            isRequired
          />
          <LocaleFields />
        </Create>
      )}
    </Loaded>
  );
}
