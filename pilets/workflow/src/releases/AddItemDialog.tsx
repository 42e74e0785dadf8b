import { graphql, request, searchPages } from '@waystation/portal';
import { ComboBoxField, FormDialog, type Option } from '@waystation/ui';
import type { ReactNode } from 'react';
import { mixed, object } from 'yup';
import { add, AdditionFields, type Addition } from './AdditionFields';

const documentsDocument = graphql(`
  query DocumentOptions($search: String) {
    documents(filter: { search: $search }, limit: 30) {
      items {
        id
        title
        name
      }
    }
  }
`);

const sitesDocument = graphql('query SiteOptions { sites { id name } }');

async function searchDocuments(search: string): Promise<Option[]> {
  const { documents } = await request(documentsDocument, { search });
  return documents.items.map(({ id, title, name }) => ({
    value: id,
    label: title,
    description: name,
  }));
}

async function searchSites(search: string): Promise<Option[]> {
  const { sites } = await request(sitesDocument);
  const found = sites.filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()));
  return found.map(({ id, name }) => ({ value: id, label: name }));
}

export const addableTypes = [
  { type: 'page', label: 'A page', field: 'Page', search: searchPages },
  { type: 'document', label: 'A document', field: 'Document', search: searchDocuments },
  { type: 'navigation', label: 'A site’s navigation', field: 'Site', search: searchSites },
];

export type AddableType = (typeof addableTypes)[number];

const schema = object({ chosen: mixed().required('Choose one from the list.') });

export function AddItemDialog({
  releaseId,
  type,
  label,
  field,
  search,
  onClose,
}: AddableType & { releaseId: string; onClose: () => void }): ReactNode {
  return (
    <FormDialog<Addition & { chosen: Option | null }>
      title={`Add ${label.toLowerCase()}`}
      submitLabel="Add"
      initialValues={{ chosen: null, locale: null, step: 'PUBLISH' }}
      schema={schema}
      onSubmit={({ chosen, ...addition }) =>
        add(releaseId, type, chosen ? [chosen.value] : [], addition)
      }
      onClose={onClose}
    >
      <ComboBoxField name="chosen" label={field} search={search} isRequired autoFocus />
      <AdditionFields type={type} />
    </FormDialog>
  );
}
