import { useLocalizationPath, usePermission } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { Badge, DetailsLayout, PublishBadge, useSaveStatus } from '@waystation/ui';
import { ExternalLink, Eye, Languages, LockKeyhole, Send } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { refreshPage } from '../pageCache';
import type { Page, Variation } from '../pageQuery';
import { DraftEditor } from './DraftEditor';
import { LinkedVariation } from './LinkedVariation';
import { LocaleSwitcher } from './LocaleSwitcher';
import { PageMenu } from './PageMenu';
import { Placements } from './Placements';
import { PreviewDialog } from './PreviewDialog';
import { PublishDialog } from './PublishDialog';
import { variationFacts } from './variationFacts';

export interface VariationProps {
  page: Page;
  variation: Variation;
}

export function VariationDetails({ page, variation }: VariationProps): ReactNode {
  const { locale, status, draft, liveUrl, waitsForSource } = variation;
  const canEdit = usePermission('pages.edit');
  const canPublish = usePermission('pages.publish');
  const localizations = useLocalizationPath()('page', page.id);
  const isSaved = useSaveStatus() === 'saved';
  const [isPreviewing, setPreviewing] = useState(false);
  const [seen, setSeen] = useState<Variation>();

  async function startPublishing(): Promise<void> {
    await refreshPage(page.id);
    setSeen(variation);
  }

  return (
    <DetailsLayout
      title={draft?.title ?? page.title}
      subtitle={
        <>
          <PublishBadge status={status} />
          {page.readers.length > 0 && (
            <Badge>
              <LockKeyhole /> Protected
            </Badge>
          )}
        </>
      }
      isReadOnly={!canEdit}
      actions={[
        canPublish && {
          label: `Publish ${localeName(locale)}`,
          icon: <Send />,
          isPrimary: true,
          isDisabled: waitsForSource || (status === 'LIVE' && isSaved),
          onAction: startPublishing,
        },
        { label: 'Preview', icon: <Eye />, onAction: () => setPreviewing(true) },
        liveUrl && { label: 'View live', icon: <ExternalLink />, href: liveUrl, target: '_blank' },
        localizations && { label: 'Localizations', icon: <Languages />, href: localizations },
      ]}
      menu={<PageMenu page={page} variation={variation} />}
      aside={<Placements page={page} variation={variation} />}
      facts={variationFacts(page, variation)}
    >
      <LocaleSwitcher page={page} variation={variation} />
      {draft ? (
        <DraftEditor key={locale} page={page} variation={variation} draft={draft} />
      ) : (
        <LinkedVariation page={page} variation={variation} />
      )}
      {isPreviewing && (
        <PreviewDialog page={page} variation={variation} onClose={() => setPreviewing(false)} />
      )}
      {seen?.locale === locale && (
        <PublishDialog
          page={page}
          variation={variation}
          seenRevision={seen.draft?.revision}
          onClose={() => setSeen(undefined)}
        />
      )}
    </DetailsLayout>
  );
}
