import {
  ActionBar,
  publishAction,
  SkippedApprovalNotice,
  unpublishAction,
  useLinkActions,
  type BarAction,
  type OfferedAction,
} from '@waystation/portal';
import { Stack } from '@waystation/ui';
import { PencilLine, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { confirmDeleting } from '../confirmDeleting';
import { deleteDocuments } from '../documentsApi';
import { paths } from '../paths';
import { UseList } from '../UseList';
import { publishDocument, unpublishDocument } from './detailsApi';
import type { DocumentDetail, DocumentProps } from './detailsApi';
import { RenameDialog } from './RenameDialog';

function publishing(document: DocumentDetail): OfferedAction {
  const { id, title, status, problems } = document;
  return {
    label: status === 'DRAFT' ? 'Publish' : 'Publish changes',
    isDisabled: status === 'LIVE' || problems.length > 0,
    confirm: {
      title: `Publish “${title}”?`,
      message: (
        <Stack gap={3}>
          <p>
            {status === 'DRAFT'
              ? 'Visitors can then open it. Its approved translations go live with it.'
              : 'Visitors get this file, these texts and their approved translations at once, wherever it is used.'}
          </p>
          <SkippedApprovalNotice subject={{ type: 'document', id }} />
        </Stack>
      ),
      confirmLabel: 'Publish',
    },
    onAction: () => publishDocument(document),
    doneMessage: 'Published',
  };
}

function unpublishing({ id, title, uses }: DocumentDetail): OfferedAction {
  const liveUses = uses.filter(({ isLive }) => isLive);
  return {
    label: 'Unpublish',
    confirm: {
      title: `Unpublish “${title}”?`,
      message: (
        <Stack gap={3}>
          <p>Visitors stop seeing it at once, wherever it is used. The file is kept.</p>
          {liveUses.length > 0 && <UseList uses={liveUses} target="_blank" />}
        </Stack>
      ),
      confirmLabel: 'Unpublish',
      tone: 'danger',
    },
    onAction: () => unpublishDocument(id),
    doneMessage: 'No longer live',
  };
}

function editingActions(document: DocumentDetail): BarAction[] {
  const selection = { ids: [document.id] };
  return [
    {
      name: 'rename',
      order: 230,
      label: 'Rename',
      icon: <PencilLine />,
      renderDialog: (close) => <RenameDialog document={document} onClose={close} />,
    },
    {
      name: 'delete',
      order: 300,
      label: 'Delete',
      icon: <Trash2 />,
      tone: 'danger',
      confirm: () => confirmDeleting(`“${document.title}”`, selection),
      onAction: () => deleteDocuments(selection),
      unsavedWork: 'discard',
      doneMessage: 'Document deleted',
      redirectTo: paths.explorer,
    },
  ];
}

export function DocumentActions({ document }: DocumentProps): ReactNode {
  const { id, title, liveUrl } = document;
  const subject = { type: 'document', id, title };
  const links = useLinkActions(subject, liveUrl);
  return (
    <ActionBar
      subject={subject}
      actions={({ workflow }) => [
        publishAction(workflow, publishing(document)),
        ...links,
        unpublishAction(workflow, unpublishing(document)),
        ...(workflow.steps.includes('EDIT') ? editingActions(document) : []),
      ]}
    />
  );
}
