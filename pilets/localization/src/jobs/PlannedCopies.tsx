import { localeName } from '@waystation/translation';
import { Badge, counted, Muted, Stack, StatusList } from '@waystation/ui';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import type { PlannedPage } from './translateApi';

/** The pages that are involved, each in the locales that are chosen. */
export function PlannedCopies({ pages }: { pages: readonly PlannedPage[] }): ReactNode {
  const { locales } = useFormikContext<{ locales: string[] }>().values;
  const copies = pages.flatMap(({ id, title, copies }) =>
    copies.filter(({ locale }) => locales.includes(locale)).map((copy) => ({ ...copy, id, title })),
  );
  if (copies.length === 0) return <Muted>Choose a locale to see which pages exist in it.</Muted>;
  const items = copies.map(({ id, title, locale, exists, isDetached, obstacle }) => ({
    id: id + locale,
    label: title,
    status: (
      <>
        <Muted>{localeName(locale)}</Muted>{' '}
        <Badge tone={obstacle ? 'warning' : exists ? 'neutral' : 'success'}>
          {obstacle ?? (exists ? `Exists${isDetached ? ', detached' : ''}` : 'New')}
        </Badge>
      </>
    ),
  }));
  const newCount = copies.filter(({ exists, obstacle }) => !exists && !obstacle).length;
  return (
    <Stack>
      <StatusList label="Pages involved" items={items} />
      <Muted>
        This creates {counted(newCount, 'variation')}. Nothing is overwritten or published.
      </Muted>
    </Stack>
  );
}
