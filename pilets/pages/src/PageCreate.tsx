import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { lineageOf, pageNameSchema, pageTitleSchema, templatesFor } from '@waystation/content';
import { localeOption, localesQuery, useResolveRoute, type Locale } from '@waystation/portal';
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
import { useSearchParams } from 'react-router';
import { object } from 'yup';
import { usePageRules, type PageRules } from './pageModel';
import { createPage, suggestName } from './pagesApi';
import { nodeParam, pagePath, paths } from './paths';
import { useSiteNames } from './useSiteNames';
import { assignPage, waitingNodeQuery, type WaitingNode } from './waitingNode';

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

interface PageFormProps {
  locales: readonly Locale[];
  rules: PageRules;
  node?: WaitingNode;
}

function PageForm({ locales, rules, node }: PageFormProps): ReactNode {
  const resolveRoute = useResolveRoute();

  async function create({ name, ...values }: Values): Promise<{ id: string }> {
    const page = await createPage({ ...values, name: name || undefined });
    if (node) await assignPage(node, page.id);
    return page;
  }

  return (
    <Create<Values, { id: string }>
      title={node ? `New page for “${node.label}”` : 'New page'}
      submitLabel="Create page"
      initialValues={{
        title: node?.label ?? '',
        name: null,
        sourceLocale: node?.sourceLocale ?? locales[0]?.tag,
        type: 'page',
        template: templatesFor(rules.cmsSite, rules.types, 'page')[0]?.id,
      }}
      schema={schema}
      create={create}
      redirectTo={({ id }) => pagePath(id)}
      cancelHref={(node && resolveRoute('node-details', node.id)) ?? paths.explorer}
    >
      <TextField name="title" label="Title" isRequired autoFocus />
      <NameField />
      <TypeFields {...rules} />
      <SelectField
        name="sourceLocale"
        label="Source locale"
        help="The language that you write in. It cannot be changed later."
        options={locales.filter(({ isActive }) => isActive).map(localeOption)}
      />
    </Create>
  );
}

export function PageCreate(): ReactNode {
  const localesResult = useQuery(localesQuery);
  const rulesResult = usePageRules();
  const nodeResult = useQuery(waitingNodeQuery(useSearchParams()[0].get(nodeParam)));
  return (
    <Loaded query={localesResult}>
      {(locales) => (
        <Loaded query={rulesResult}>
          {(rules) => (
            <Loaded query={nodeResult} noun="node">
              {({ node }) => <PageForm locales={locales} rules={rules} node={node} />}
            </Loaded>
          )}
        </Loaded>
      )}
    </Loaded>
  );
}
