import { useQuery } from '@tanstack/react-query';
import { localesQuery, queryClient, type Locale } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { Badge, Explorer, listOf, Muted, Stack, type Action, type List } from '@waystation/ui';
import { CirclePause, CirclePlay, Pencil, Plus, Star, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { AddLocaleDialog, EditLocaleDialog } from './localeDialogs';
import { deleteLocale, updateLocale } from './localesApi';
import { NativeName } from './NativeName';

type Row = Locale & { id: string };

async function loadRows(page: { offset: number; limit: number }): Promise<List<Row>> {
  const locales = await queryClient.fetchQuery(localesQuery);
  return listOf(
    locales.map((locale) => ({ ...locale, id: locale.tag })),
    page,
  );
}

function actionsUnlessDefault({ tag, name, isActive, isDefault }: Locale): Action[] {
  if (isDefault) return [];
  return [
    {
      label: 'Make default',
      icon: <Star />,
      confirm: {
        title: `Make ${name} the default?`,
        message: `New content is then taken to be written in ${name}. No text is changed.`,
        confirmLabel: 'Make default',
      },
      onAction: () => updateLocale({ tag, isDefault: true }),
      doneMessage: `${name} is the default`,
    },
    {
      label: isActive ? 'Deactivate' : 'Activate',
      icon: isActive ? <CirclePause /> : <CirclePlay />,
      onAction: () => updateLocale({ tag, isActive: !isActive }),
      doneMessage: isActive ? `${name} is inactive, and keeps its texts` : `${name} is active`,
    },
    {
      label: 'Delete',
      icon: <Trash2 />,
      tone: 'danger',
      confirm: {
        title: `Delete ${name}?`,
        message: 'A locale can be deleted only while no site or text uses it.',
        confirmLabel: 'Delete',
        tone: 'danger',
      },
      onAction: () => deleteLocale(tag),
      doneMessage: `${name} deleted`,
    },
  ];
}

export function LocaleSettings(): ReactNode {
  const { data: locales = [] } = useQuery(localesQuery);
  const [dialog, setDialog] = useState<'add' | Locale>();
  const dialogProps = { locales, onClose: () => setDialog(undefined) };

  return (
    <>
      <Explorer
        title="Locales"
        noun={{ one: 'locale', other: 'locales' }}
        queryKey={['localization', 'settings']}
        load={loadRows}
        toFilter={() => ({})}
        isSearchable={false}
        columns={[
          {
            header: 'Name',
            width: '2fr',
            cell: ({ name, isDefault }) => (
              <Stack direction="row">
                {name} {isDefault && <Badge tone="info">Default</Badge>}
              </Stack>
            ),
          },
          { header: 'Native name', width: '1.5fr', cell: ({ tag }) => <NativeName tag={tag} /> },
          { header: 'Tag', width: 88, cell: ({ tag }) => <code>{tag}</code> },
          {
            header: 'Direction',
            width: 116,
            cell: ({ direction }) => (direction === 'rtl' ? 'Right to left' : 'Left to right'),
          },
          {
            header: 'Fallback',
            cell: ({ fallback }) => (fallback ? localeName(fallback) : <Muted>None</Muted>),
          },
          {
            header: 'Status',
            width: 92,
            cell: ({ isActive }) =>
              isActive ? <Badge tone="success">Active</Badge> : <Badge>Inactive</Badge>,
          },
        ]}
        rowActions={(locale) => [
          { label: 'Edit', icon: <Pencil />, onAction: () => setDialog(locale) },
          ...actionsUnlessDefault(locale),
        ]}
        actions={[
          {
            label: 'Add locale',
            icon: <Plus />,
            isPrimary: true,
            onAction: () => setDialog('add'),
          },
        ]}
      />
      {dialog === 'add' && <AddLocaleDialog {...dialogProps} />}
      {typeof dialog === 'object' && <EditLocaleDialog {...dialogProps} locale={dialog} />}
    </>
  );
}
