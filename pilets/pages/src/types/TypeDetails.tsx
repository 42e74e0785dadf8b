import { useQuery } from '@tanstack/react-query';
import { contentTypeNameSchema, lineageOf, templatesFor } from '@waystation/content';
import {
  contentTypesQuery,
  usePresence,
  useResolveRoute,
  useRouteParam,
  type StoredContentType,
} from '@waystation/portal';
import {
  CheckboxGroupField,
  DetailsLayout,
  FormDialog,
  Loaded,
  Muted,
  NotFoundState,
  Section,
  TextField,
} from '@waystation/ui';
import { Pencil, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { object } from 'yup';
import { usePageRules } from '../pageModel';
import { sitesQuery } from '../pagesApi';
import { paths, typePath } from '../paths';
import { useSiteNames } from '../useSiteNames';
import { FieldRow } from './FieldRow';
import { OwnFields } from './OwnFields';
import styles from './types.module.css';
import { catalogueQuery, deleteType, updateType, type Catalogue } from './typesApi';

interface TypeProps {
  type: StoredContentType;
  types: readonly StoredContentType[];
}

function SettingsDialog({
  type,
  onClose,
}: Pick<TypeProps, 'type'> & { onClose: () => void }): ReactNode {
  const { data: sites = [] } = useQuery(sitesQuery);
  const gone = type.sites
    .filter((key) => !sites.some((site) => site.key === key))
    .map((key) => ({ key, name: key }));
  return (
    <FormDialog
      title="Name and sites"
      submitLabel="Save"
      initialValues={{ name: type.name, sites: [...type.sites], baseRevision: type.revision }}
      schema={object({ name: contentTypeNameSchema })}
      onSubmit={(values) => updateType({ key: type.key, ...values })}
      onClose={onClose}
    >
      <TextField name="name" label="Name" isRequired autoFocus />
      {type.parent && (
        <CheckboxGroupField
          name="sites"
          label="Only on these sites"
          help={`With none ticked, every site takes it. ${type.kind === 'page' ? 'Pages that are live stay so.' : 'The others stop serving such documents at once.'}`}
          options={[...sites, ...gone].map(({ key, name }) => ({ value: key, label: name }))}
        />
      )}
    </FormDialog>
  );
}

function Templates({ type, types }: TypeProps): ReactNode {
  const { data: rules } = usePageRules();
  const design = useResolveRoute()('design-details');
  const templates = rules ? templatesFor(rules.cmsSite, types, type.key) : [];
  return (
    <Section title="Templates">
      <div>{templates.map(({ description }) => description).join(', ')}</div>
      <Muted>
        To give it one of its own, add a page template with{' '}
        <code>contentType=&quot;{type.key}&quot;</code> to{' '}
        {design ? <Link to={design}>the design</Link> : 'the design'}.
      </Muted>
    </Section>
  );
}

function LoadedType({ type, types, catalogue }: TypeProps & { catalogue: Catalogue }): ReactNode {
  const [isEditing, setEditing] = useState(false);
  const namesOf = useSiteNames();
  const ancestors = lineageOf(types, type.parent);
  const [parent] = ancestors;
  usePresence({ topic: 'content-types', id: `type ${type.key}` });

  return (
    <DetailsLayout
      title={type.name}
      actions={[
        { label: 'Name and sites', icon: <Pencil />, onAction: () => setEditing(true) },
        parent && {
          label: 'Delete',
          icon: <Trash2 />,
          tone: 'danger',
          confirm: {
            title: `Delete the type ${type.name}?`,
            message: 'A type can be deleted only while nothing has it. Its columns stay.',
            confirmLabel: 'Delete',
            tone: 'danger',
          },
          onAction: () => deleteType(type.key),
          unsavedWork: 'discard',
          doneMessage: 'Type deleted',
          redirectTo: paths.types,
        },
      ]}
      aside={type.kind === 'page' && <Templates type={type} types={types} />}
      facts={[
        { label: 'Key', value: <code>{type.key}</code> },
        {
          label: 'Inherits from',
          value: parent && <Link to={typePath(parent.key)}>{parent.name}</Link>,
        },
        { label: 'Sites', value: namesOf(type.sites) || 'All' },
      ]}
    >
      <OwnFields {...{ type, types, catalogue }} />
      {ancestors
        .filter(({ ownFields }) => ownFields.length > 0)
        .map(({ key, name, ownFields }) => (
          <Section key={key} title={`From ${name}`}>
            <ul className={styles.fields}>
              {ownFields.map((field) => (
                <FieldRow key={field.key} field={field} catalogue={catalogue} />
              ))}
            </ul>
          </Section>
        ))}
      {isEditing && <SettingsDialog type={type} onClose={() => setEditing(false)} />}
    </DetailsLayout>
  );
}

export function TypeDetails(): ReactNode {
  const key = useRouteParam('typeKey');
  const typesResult = useQuery(contentTypesQuery);
  const catalogueResult = useQuery(catalogueQuery);
  return (
    <Loaded query={typesResult}>
      {(types) => {
        const type = types.find((one) => one.key === key);
        if (!type) return <NotFoundState noun="type" />;
        return (
          <Loaded query={catalogueResult}>
            {(catalogue) => <LoadedType key={key} {...{ type, types, catalogue }} />}
          </Loaded>
        );
      }}
    </Loaded>
  );
}
