import { useQuery } from '@tanstack/react-query';
import { queryClient } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import {
  CheckboxGroupField,
  ComboBoxField,
  counted,
  FormDialog,
  Muted,
  type Option,
} from '@waystation/ui';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { array, object } from 'yup';
import { folded, hasWords } from '../hasWords';
import { variationsPath } from '../paths';
import { parentOption } from '../tree/ParentField';
import { outlineOf } from '../tree/siteOutline';
import { treeQuery } from '../tree/treeCache';
import { createHierarchies, siteVariationsQuery, type SiteVariations } from './variationsApi';

interface Values {
  locales: string[];
  root: Option | null;
}

interface HierarchiesDialogProps extends Partial<Values> {
  site: { id: string; name: string; locales: readonly string[] };
  onClose: () => void;
}

const mostOptions = 50;
const schema = object({ locales: array().min(1, 'Choose at least one locale.') });

async function searchNodes(siteId: string, text: string): Promise<Option[]> {
  const site = await queryClient.ensureQueryData(treeQuery(siteId));
  if (!site) return [];
  const [outline, isMatch] = [outlineOf(site), hasWords(text)];
  return site.navigation.nodes
    .map(({ id }) => parentOption(outline, id))
    .filter(({ label }) => isMatch(folded(label)))
    .slice(0, mostOptions);
}

function describeWork({ locales, settings }: SiteVariations, tag: string): string {
  const counts = locales.find(({ locale }) => locale === tag);
  if (!counts) return 'No page here has its source in another locale.';
  const count = counts.missingCount + (settings.recreatesDeleted ? counts.deletedCount : 0);
  if (count === 0) return 'No variation is missing.';
  return `${counted(count, { one: 'page gets', other: 'pages get' })} a draft.`;
}

function LocalesField({ site }: Pick<HierarchiesDialogProps, 'site'>): ReactNode {
  const { values } = useFormikContext<Values>();
  const { data } = useQuery(siteVariationsQuery(site.id, values.root?.value));
  // The first is usually the source of every page.
  const offered = site.locales.filter(
    (tag, index) =>
      index > 0 ||
      values.locales.includes(tag) ||
      data?.locales.some(({ locale }) => locale === tag),
  );
  const options = offered.map((tag) => ({
    value: tag,
    label: localeName(tag),
    description: data ? describeWork(data, tag) : 'Counting…',
  }));
  return <CheckboxGroupField name="locales" label="Locales" options={options} />;
}

/** It leads on to the Variations station, which shows the progress. */
export function HierarchiesDialog({
  site,
  locales = [],
  root = null,
  onClose,
}: HierarchiesDialogProps): ReactNode {
  const navigate = useNavigate();

  async function create(values: Values): Promise<void> {
    await createHierarchies({
      siteId: site.id,
      nodeId: values.root?.value,
      locales: values.locales,
    });
    await navigate(variationsPath(site.id));
  }

  return (
    <FormDialog
      title={`Create hierarchies for “${site.name}”`}
      submitLabel="Create hierarchies"
      initialValues={{ locales, root }}
      schema={schema}
      onSubmit={create}
      onClose={onClose}
    >
      <p>
        Pages get a linked draft to translate, and so do those that are added later. Nothing is
        published or overwritten.
      </p>
      <ComboBoxField
        name="root"
        label="From this node down"
        placeholder="The whole site"
        search={(text) => searchNodes(site.id, text)}
      />
      <LocalesField site={site} />
      <Muted>
        Each locale has the site’s navigation already. Its labels and slugs wait under
        Localizations.
      </Muted>
    </FormDialog>
  );
}
