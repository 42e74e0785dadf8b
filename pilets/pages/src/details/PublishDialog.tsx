import { useQuery } from '@tanstack/react-query';
import {
  loadPending,
  PendingChanges,
  pendingQuery,
  SkippedApprovalNotice,
} from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { CheckboxInput, ConfirmDialog, Muted, Notice, notify } from '@waystation/ui';
import { useState, type ReactNode } from 'react';
import { refreshPage, rememberPage } from '../pageCache';
import { publishPage } from '../pagesApi';
import { subjectOf } from './subjectOf';
import { TranslationLink } from './TranslationLink';
import { UnreadySegments } from './UnreadySegments';
import { useObstacle } from './useObstacle';
import type { VariationProps } from './VariationDetails';

interface PublishDialogProps extends VariationProps {
  /** The draft as it was on the screen when Publish was pressed. No later one goes live. */
  seenRevision?: number;
  onClose: () => void;
}

export function PublishDialog({
  page,
  variation,
  seenRevision,
  onClose,
}: PublishDialogProps): ReactNode {
  const { locale, kind, unreadySegments, draftDocuments } = variation;
  const language = localeName(locale);
  const source = localeName(page.sourceLocale);
  const obstacle = useObstacle(page, variation);
  const subject = subjectOf(page, variation);
  const { data: pending } = useQuery(pendingQuery(subject));
  const showsChanges = pending?.isLive && pending.hasChanges;
  const isReady = unreadySegments.length === 0;
  const [allowUnapproved, setAllowUnapproved] = useState(false);

  async function publish(): Promise<void> {
    try {
      await rememberPage(
        await publishPage({
          id: page.id,
          locale,
          baseRevision: seenRevision,
          fingerprint: pending?.fingerprint,
          allowUnapproved,
        }),
      );
      notify({ title: `Published ${language}` });
    } catch (error) {
      await Promise.all([refreshPage(page.id), loadPending(subject)]);
      throw error;
    }
  }

  return (
    <ConfirmDialog
      title={`Publish “${page.title}” in ${language}?`}
      size={showsChanges ? 'wide' : 'regular'}
      confirmLabel={`Publish ${language}`}
      isDisabled={!isReady && !allowUnapproved}
      extraAction={
        !isReady && (
          <TranslationLink page={page} variation={variation}>
            Open translation
          </TranslationLink>
        )
      }
      onConfirm={publish}
      onClose={onClose}
    >
      <Muted>
        The {language} text goes live at once. No other locale changes.
        {kind === 'LINKED' &&
          page.status === 'CHANGED' &&
          ` It follows the live ${source} page, without the unpublished changes.`}
      </Muted>
      <SkippedApprovalNotice subject={subject} />
      {showsChanges && <PendingChanges pending={{ ...pending, companions: [] }} lang={locale} />}
      {draftDocuments.length > 0 && (
        <Notice tone="neutral" title="These documents go live with it">
          {draftDocuments.join(', ')}
        </Notice>
      )}
      {obstacle && <Notice title="Visitors cannot reach it yet">{obstacle.message}</Notice>}
      {!isReady && (
        <>
          <strong>Not ready to publish</strong>
          <UnreadySegments segments={unreadySegments} />
          <CheckboxInput
            label={
              kind === 'LINKED'
                ? `Publish anyway, and show the ${source} text there`
                : 'Publish anyway, as it is written'
            }
            value={allowUnapproved}
            onChange={setAllowUnapproved}
          />
        </>
      )}
    </ConfirmDialog>
  );
}
