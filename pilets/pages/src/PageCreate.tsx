import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { lineageOf, pageNameSchema, pageTitleSchema, templatesFor } from '@waystation/content';
import { localesQuery } from '@waystation/portal';
import {
  Create,
  Loaded,
  SelectField,
  SelectInput,
  SlugField,
  TextField,
  useDebounced,
} from '@waystation/ui';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import { object } from 'yup';
import { usePageRules, type PageRules } from './pageModel';
import { createPage, suggestName } from './pagesApi';
import { pagePath, paths } from './paths';
import { useSiteNames } from './useSiteNames';

interface Values {
  title: string;
  name: string | null;
  sourceLocale?: string;
  type: string;
  template?: string;
}

const schema = object({ title: pageTitleSchema, name: pageNameSchema.notRequired() });

/** The server makes names, since a plugin may have replaced how. */
function NameField(): ReactNode {
  const title = useDebounced(useFormikContext<Values>().values.title);
  const { data: suggestion = '' } = useQuery({
    queryKey: ['pages', 'name', title],
    queryFn: () => (title.trim() ? suggestName(title) : ''),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return (
    <SlugField
      name="name"
      label="Name"
      follows="title"
      suggest={() => suggestion}
      help="Unique among all pages, and usable as an address. It follows the title until you change it."
    />
  );
}

function TypeFields({ cmsSite, types }: PageRules): ReactNode {
  const { values, setValues } = useFormikContext<Values>();
  const namesOf = useSiteNames();
  const only = (sites: readonly string[] = []): string | undefined =>
    sites.length > 0 ? `Only on ${namesOf(sites)}` : undefined;
  const pageTypes = types
    .filter(({ kind }) => kind === 'page')
    .sort((one, other) => Number(!!one.parent) - Number(!!other.parent));
  const templates = templatesFor(cmsSite, types, values.type);

  return (
    <>
      {pageTypes.length > 1 && (
        <SelectInput
          label="Type"
          help="It decides which fields the page has, and cannot be changed later."
          options={pageTypes.map(({ key, name }) => ({
            value: key,
            label: name,
            description: only(lineageOf(types, key).find(({ sites }) => sites.length > 0)?.sites),
          }))}
          value={values.type}
          onChange={(type) =>
            type &&
            void setValues({ ...values, type, template: templatesFor(cmsSite, types, type)[0]?.id })
          }
        />
      )}
      {templates.length > 1 && (
        <SelectField
          name="template"
          label="Template"
          options={templates.map(({ id, description, sites }) => ({
            value: id,
            label: description,
            description: only(sites),
          }))}
        />
      )}
    </>
  );
}

export function PageCreate(): ReactNode {
  const localesResult = useQuery(localesQuery);
  const rulesResult = usePageRules();
  return (
    <Loaded query={localesResult}>
      {(locales) => (
        <Loaded query={rulesResult}>
          {(rules) => (
            <Create<Values, { id: string }>
              title="New page"
              submitLabel="Create page"
              initialValues={{
                title: '',
                name: null,
                sourceLocale: locales[0]?.tag,
                type: 'page',
                template: templatesFor(rules.cmsSite, rules.types, 'page')[0]?.id,
              }}
              schema={schema}
              create={({ name, ...page }) => createPage({ ...page, name: name || undefined })}
              redirectTo={({ id }) => pagePath(id)}
              cancelHref={paths.explorer}
            >
              <TextField name="title" label="Title" isRequired autoFocus />
              <NameField />
              <TypeFields {...rules} />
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
      )}
    </Loaded>
  );
}
