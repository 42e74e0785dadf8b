import {
  ActionBar,
  downloadFile,
  publishAction,
  unpublishAction,
  useDataHelper,
  useLinkActions,
  usePermission,
  type BarAction,
} from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { useSaveStatus } from '@waystation/ui';
import { Copy, Download, Eye, FileOutput, PanelRightClose, PencilLine, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { rememberPage } from '../pageCache';
import type { Page } from '../pageQuery';
import { deletePages, duplicatePage, unpublishPage } from '../pagesApi';
import { pagePath, paths } from '../paths';
import { variationActions } from '../variations/variationActions';
import { RenameDialog } from './RenameDialog';
import { subjectOf } from './subjectOf';
import type { VariationProps } from './VariationDetails';

interface PageActionsProps extends VariationProps {
  /** Publishing again is what brings a Static element up to date. */
  hasStatic: boolean;
  isPreviewing: boolean;
  onPreview: (isPreviewing: boolean) => void;
  onPublish: () => Promise<void>;
  /** Told when something is begun that needs the page to keep its rules. */
  onAttempt: () => void;
}

const list = new Intl.ListFormat('en');

function newsletterActions(url: string | null): BarAction[] {
  if (!url) return [];
  const exporting = { order: 210, icon: <Download /> };
  return [
    {
      ...exporting,
      name: 'export-newsletter',
      label: 'Export newsletter',
      onAction: () => location.assign(url),
    },
    {
      ...exporting,
      name: 'export-linked-newsletter',
      label: 'Export with linked images',
      onAction: () => location.assign(`${url}&images=linked`),
    },
  ];
}

function editingActions(page: Page): BarAction[] {
  const liveIn = list.format(page.liveLocales.map((tag) => localeName(tag)));
  return [
    {
      name: 'rename',
      order: 230,
      label: 'Rename',
      icon: <PencilLine />,
      renderDialog: (close) => <RenameDialog page={page} onClose={close} />,
    },
    {
      name: 'delete',
      order: 300,
      label: 'Delete',
      icon: <Trash2 />,
      tone: 'danger',
      confirm: {
        title: `Delete “${page.title}” in every locale?`,
        message: `${liveIn && `It is live in ${liveIn}, and goes offline at once. `}It can be restored from the recycle bin.`,
        confirmLabel: 'Delete',
        tone: 'danger',
      },
      onAction: () => deletePages({ ids: [page.id] }),
      unsavedWork: 'discard',
      doneMessage: 'Page deleted',
      redirectTo: paths.explorer,
    },
  ];
}

export function PageActions({
  page,
  variation,
  hasStatic,
  isPreviewing,
  ...on
}: PageActionsProps): ReactNode {
  const { locale, status, liveUrl, waitsForSource } = variation;
  const language = localeName(locale);
  const canCreate = usePermission('pages.edit');
  const subject = subjectOf(page, variation);
  const links = useLinkActions(subject, liveUrl);
  const Translate = useDataHelper('translate-pages');
  const isSaved = useSaveStatus() === 'saved';
  const navigate = useNavigate();

  return (
    <ActionBar
      subject={subject}
      row={isPreviewing ? ['preview'] : undefined}
      onAction={(name) => ['submit', 'schedule-publish'].includes(name) && on.onAttempt()}
      actions={({ workflow }) => [
        !variation.isDeleted &&
          publishAction(workflow, {
            label: `Publish ${language}`,
            isDisabled: waitsForSource || (status === 'LIVE' && isSaved && !hasStatic),
            onAction: on.onPublish,
          }),
        {
          name: 'preview',
          order: 50,
          place: 'bar',
          label: isPreviewing ? 'Close preview' : 'Preview',
          icon: isPreviewing ? <PanelRightClose /> : <Eye />,
          unsavedWork: 'ignore',
          onAction: () => on.onPreview(!isPreviewing),
        },
        ...links,
        canCreate &&
          Translate && {
            name: 'translate',
            order: 71,
            place: 'bar',
            label: 'Translate…',
            icon: <FileOutput />,
            renderDialog: (close) => (
              <Translate
                what={`“${page.title}”`}
                selection={{ ids: [page.id] }}
                locale={locale}
                onClose={close}
              />
            ),
          },
        unpublishAction(workflow, {
          label: `Unpublish ${language}`,
          confirm: {
            title: `Unpublish “${page.title}” in ${language}?`,
            message: `Visitors stop seeing the ${language} text at once. The text is kept, and other locales stay as they are.`,
            confirmLabel: `Unpublish ${language}`,
            tone: 'danger',
          },
          onAction: () => unpublishPage(page.id, locale).then(rememberPage),
          doneMessage: `${language} is no longer live`,
        }),
        ...newsletterActions(variation.newsletterUrl),
        {
          name: 'export-xml',
          order: 215,
          label: 'Export as XML',
          icon: <Download />,
          onAction: () => downloadFile(`/api/v1/pages.xml?ids=${page.id}`),
        },
        canCreate && {
          name: 'duplicate',
          order: 220,
          label: 'Duplicate',
          icon: <Copy />,
          onAction: async () => navigate(pagePath((await duplicatePage(page.id)).id)),
          doneMessage: 'This is the copy. It is a draft.',
        },
        ...(workflow.steps.includes('EDIT')
          ? [...variationActions({ page, variation }), ...editingActions(page)]
          : []),
      ]}
    />
  );
}
