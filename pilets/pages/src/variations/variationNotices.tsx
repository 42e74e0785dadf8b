import { formatMoment } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { ActionButton, EmptyState, Notice } from '@waystation/ui';
import { FileX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { VariationProps } from '../details/VariationDetails';
import { createVariation, updateVariations } from './variationsApi';

type Props = VariationProps & { canEdit: boolean };

export function DeletedVariation({ page, variation: { locale }, canEdit }: Props): ReactNode {
  const language = localeName(locale);
  const recreate = (
    <ActionButton
      label="Create it again"
      isPrimary
      onAction={() => createVariation({ pageId: page.id, locale })}
      doneMessage={`${language} is back, as a draft`}
    />
  );
  return (
    <EmptyState
      icon={<FileX />}
      title={`The ${language} variation is deleted`}
      action={canEdit && recreate}
    >
      Its text and its history are kept.
    </EmptyState>
  );
}

/** Says so when a variation does not follow the live source: it waits for an update, or is detached. */
export function SourceNotice({ page, variation, canEdit }: Props): ReactNode {
  const { locale, kind, pendingUpdate, progress } = variation;
  const [language, source] = [localeName(locale), localeName(page.sourceLocale)];
  if (kind === 'DETACHED') {
    const isOutdated = Boolean(progress?.outdated);
    return (
      <Notice tone={isOutdated ? 'warning' : 'neutral'} title={`Detached from ${source}`}>
        {isOutdated
          ? `${source} has changed since some of this was written or approved.`
          : `It has blocks of its own, which changes in ${source} do not reach.`}
      </Notice>
    );
  }
  if (!pendingUpdate?.heldVersion) return null;
  const { heldVersion, dueAt } = pendingUpdate;
  const update = (
    <ActionButton
      label="Update now"
      onAction={() => updateVariations(page.id, locale)}
      doneMessage={`${language} is updated. Nothing was published.`}
    />
  );
  return (
    <Notice title={`${source} has been published again`} action={canEdit && update}>
      {language} is built on version {heldVersion}.0 until{' '}
      {dueAt ? formatMoment(dueAt) : 'someone updates it'}.
    </Notice>
  );
}
