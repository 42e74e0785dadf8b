import { usePermission } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { Button, Menu } from '@waystation/ui';
import { Copy, Download, Ellipsis, EyeOff, PencilLine, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { rememberPage } from '../pageCache';
import { deletePages, duplicatePage, unpublishPage } from '../pagesApi';
import { pagePath, paths } from '../paths';
import { RenameDialog } from './RenameDialog';
import type { VariationProps } from './VariationDetails';

const list = new Intl.ListFormat('en');

/** What is seldom done. */
export function PageMenu({
  page,
  variation: { locale, status, newsletterUrl },
  isCompact,
}: VariationProps & { isCompact: boolean }): ReactNode {
  const canEdit = usePermission('pages.edit');
  const canPublish = usePermission('pages.publish');
  const canUnpublish = canPublish && status !== 'DRAFT';
  const [isRenaming, setRenaming] = useState(false);
  const navigate = useNavigate();
  const language = localeName(locale);
  const liveIn = list.format(page.liveLocales.map((tag) => localeName(tag)));
  if (!canEdit && !canUnpublish && !newsletterUrl) return null;

  return (
    <>
      <Menu
        label="More actions"
        trigger={isCompact ? undefined : <Button icon={<Ellipsis />}>More actions</Button>}
        actions={[
          newsletterUrl && {
            label: 'Export newsletter',
            icon: <Download />,
            onAction: () => location.assign(newsletterUrl),
          },
          newsletterUrl && {
            label: 'Export with linked images',
            icon: <Download />,
            onAction: () => location.assign(`${newsletterUrl}&images=linked`),
          },
          canUnpublish && {
            label: `Unpublish ${language}`,
            icon: <EyeOff />,
            confirm: {
              title: `Unpublish “${page.title}” in ${language}?`,
              message: `Visitors stop seeing the ${language} text at once. The text is kept, and other locales stay as they are.`,
              confirmLabel: `Unpublish ${language}`,
              tone: 'danger',
            },
            onAction: () => unpublishPage(page.id, locale).then(rememberPage),
            // Taking a page offline can be urgent, and must not wait for a draft that cannot be saved.
            unsavedWork: 'ignore',
            doneMessage: `${language} is no longer live`,
          },
          canEdit && {
            label: 'Duplicate',
            icon: <Copy />,
            onAction: async () => navigate(pagePath((await duplicatePage(page.id)).id)),
            doneMessage: 'This is the copy. It is a draft.',
          },
          canEdit && { label: 'Rename', icon: <PencilLine />, onAction: () => setRenaming(true) },
          canEdit && {
            label: 'Delete',
            icon: <Trash2 />,
            tone: 'danger',
            confirm: {
              title: `Delete “${page.title}” in every locale?`,
              message: `${liveIn && `It is live in ${liveIn}, and goes offline at once. `}This cannot be undone.`,
              confirmLabel: 'Delete',
              tone: 'danger',
            },
            onAction: () => deletePages({ ids: [page.id] }),
            unsavedWork: 'discard',
            doneMessage: 'Page deleted',
            redirectTo: paths.explorer,
          },
        ]}
      />
      {isRenaming && <RenameDialog page={page} onClose={() => setRenaming(false)} />}
    </>
  );
}
