import { useQuery } from '@tanstack/react-query';
import { localeName } from '@waystation/translation';
import { ConfirmDialog, errorCode, FieldChanges, Loaded, Muted, notify } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { VariationProps } from '../details/VariationDetails';
import { linkingPreviewQuery, linkVariation, type LinkingPreview } from './variationsApi';

function describeProgress({
  total,
  approved,
  untranslated,
  outdated,
}: LinkingPreview['progress']): string {
  const counts = Object.entries({
    approved,
    'to review': total - approved - untranslated,
    untranslated,
    outdated,
  });
  const parts = counts
    .filter(([, count]) => count > 0)
    .map(([state, count]) => `${count} ${state}`);
  return `Its segments will be: ${parts.join(', ')}.`;
}

/** Shows what a detached variation would lose and gain, and links just that. */
export function LinkDialog({
  page,
  variation: { locale },
  onClose,
}: VariationProps & { onClose: () => void }): ReactNode {
  const key = { pageId: page.id, locale };
  const query = useQuery({ ...linkingPreviewQuery(key), gcTime: 0, staleTime: 'static' });
  const [language, source] = [localeName(locale), localeName(page.sourceLocale)];

  async function link(): Promise<void> {
    try {
      await linkVariation(key, query.data?.fingerprint);
      notify({ title: `${language} is linked to ${source}` });
    } catch (error) {
      if (errorCode(error) === 'CONFLICT') await query.refetch();
      throw error;
    }
  }

  return (
    <ConfirmDialog
      title={`Link ${language} to ${source} again?`}
      confirmLabel="Link again"
      size="wide"
      isDisabled={!query.data}
      onConfirm={link}
      onClose={onClose}
    >
      <p>
        It gets the blocks of the {source} page, and keeps its text wherever that has a place there.
        The present draft stays in the history, and nothing goes live.
      </p>
      <Loaded query={query} noun="variation">
        {({ changes, progress }) => (
          <>
            {changes.length > 0 ? (
              <FieldChanges label="What changes" changes={changes} lang={locale} />
            ) : (
              <Muted>No text and no block changes.</Muted>
            )}
            <Muted>{describeProgress(progress)}</Muted>
          </>
        )}
      </Loaded>
    </ConfirmDialog>
  );
}
