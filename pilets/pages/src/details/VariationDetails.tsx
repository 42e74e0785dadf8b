import { hasValuesByLocale, shownBlocks, type PageContent } from '@waystation/content';
import {
  DetailsPanels,
  loadPending,
  useCanEdit,
  usePresence,
  WorkflowNotices,
} from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { Badge, Button, DetailsLayout, Dialog, Notice, PublishBadge, Store } from '@waystation/ui';
import { LockKeyhole } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { DraftEditor } from '../editor/DraftEditor';
import { elementOfPart, focusPart } from '../editor/focusPart';
import { LocaleValuesEditor } from '../editor/LocaleValuesEditor';
import { refreshPage } from '../pageCache';
import { modelFor, type PageRules } from '../pageModel';
import type { Page, Variation } from '../pageQuery';
import { pagePath } from '../paths';
import { PreviewPane } from '../preview/PreviewPane';
import { usePreviewChoice } from '../preview/usePreviewChoice';
import { Relations } from '../relations/Relations';
import { absenceOf } from '../variations/absenceOf';
import { DeletedVariation, SourceNotice } from '../variations/variationNotices';
import { LinkedVariation } from './LinkedVariation';
import { LocaleSwitcher } from './LocaleSwitcher';
import { PageActions } from './PageActions';
import { Placements } from './Placements';
import { ProblemList } from './ProblemList';
import { PublishDialog } from './PublishDialog';
import { subjectOf } from './subjectOf';
import { variationFacts } from './variationFacts';

export interface VariationProps {
  page: Page;
  variation: Variation;
}

export function VariationDetails({
  page,
  variation,
  rules,
}: VariationProps & { rules: PageRules }): ReactNode {
  const { locale, status, draft, isDeleted } = variation;
  const subject = subjectOf(page, variation);
  const canEdit = useCanEdit(subject, 'pages.edit');
  const navigate = useNavigate();
  usePresence({ topic: 'pages', id: page.id, place: localeName(locale) });
  const model = useMemo(() => modelFor(rules, page.type), [rules, page.type]);
  const [isPreviewing, setPreviewing] = usePreviewChoice();
  const [unsaved] = useState(() => new Store('{}'));
  const [seen, setSeen] = useState<Variation>();
  // A draft may be incomplete, so broken rules are pointed out only once they stand in the way.
  const [hasTried, setTried] = useState(false);

  const problems = hasTried ? variation.problems : [];
  const content = (draft ?? page.variations[0]?.draft)?.content as PageContent;
  const template = model.templates.find(({ id }) => id === content.template);
  const valueFields = model.fields.filter(hasValuesByLocale);
  const hasStatic = shownBlocks(content, model.cmsSite).some(
    ({ block }) => block.type === 'element' && block.behaviour === 'static',
  );

  async function startPublishing(): Promise<void> {
    await Promise.all([refreshPage(page.id), loadPending(subject)]);
    setTried(true);
    setSeen(variation);
  }

  async function showPart(part: string): Promise<void> {
    setSeen(undefined);
    if (!elementOfPart(part)) await navigate(pagePath(page.id));
    focusPart(part);
  }

  const absence = absenceOf(variation);
  const isConfirming = seen?.locale === locale;
  const close = (): void => setSeen(undefined);
  const problemList = <ProblemList problems={problems} onShow={(part) => void showPart(part)} />;

  return (
    <DetailsLayout
      title={draft?.title ?? page.title}
      subtitle={
        <>
          {absence ? <Badge>{absence}</Badge> : <PublishBadge status={status} />}
          {page.readers.length > 0 && (
            <Badge>
              <LockKeyhole /> Protected
            </Badge>
          )}
        </>
      }
      isReadOnly={!canEdit}
      actionBar={
        <PageActions
          {...{ page, variation, hasStatic, isPreviewing }}
          onPreview={setPreviewing}
          onPublish={startPublishing}
          onAttempt={() => setTried(true)}
        />
      }
      aside={
        <>
          <Placements page={page} variation={variation} />
          <Relations pageId={page.id} {...{ locale, canEdit }} />
          <DetailsPanels entityType="page" entityId={page.id} />
        </>
      }
      facts={variationFacts(page, variation, model.typeName, template?.description)}
      preview={
        isPreviewing && (
          <PreviewPane
            page={page}
            variation={variation}
            unsaved={unsaved}
            channels={model.cmsSite.channels
              .filter(({ id }) => template?.channels[id])
              .map(({ id, description }) => ({ value: id, label: description }))}
          />
        )
      }
    >
      <LocaleSwitcher page={page} variation={variation} />
      {isPreviewing && <WorkflowNotices subject={subject} />}
      {problems.length > 0 && !isConfirming && (
        <Notice tone="warning" title="To mend before publishing">
          {problemList}
        </Notice>
      )}
      {!isDeleted && <SourceNotice {...{ page, variation, canEdit }} />}
      {isDeleted ? (
        <DeletedVariation {...{ page, variation, canEdit }} />
      ) : draft ? (
        <DraftEditor key={locale} {...{ page, variation, draft, model, problems, unsaved }} />
      ) : (
        <LinkedVariation page={page} variation={variation} hasPreview={!isPreviewing}>
          {valueFields.length > 0 && (
            <LocaleValuesEditor
              key={locale}
              {...{ page, variation, problems }}
              fields={valueFields}
            />
          )}
        </LinkedVariation>
      )}
      {isConfirming && problems.length > 0 && (
        <Dialog
          role="alertdialog"
          title={`${localeName(locale)} cannot be published yet`}
          onClose={close}
          footer={<Button onPress={close}>Close</Button>}
        >
          {problemList}
        </Dialog>
      )}
      {isConfirming && problems.length === 0 && (
        <PublishDialog
          page={page}
          variation={variation}
          seenRevision={seen.draft?.revision}
          onClose={close}
        />
      )}
    </DetailsLayout>
  );
}
