import { PendingChanges, type PiletApi } from '@waystation/portal';
import { Button, Dialog } from '@waystation/ui';
import { GitCompareArrows, History } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { nameOf } from '../nameOf';
import { opensPending, type PendingDialogProps } from '../opensPending';

const HistoryDialog = lazy(async () => ({
  default: (await import('./HistoryDialog')).HistoryDialog,
}));

function CompareDialog({ subject, pending, onClose }: PendingDialogProps): ReactNode {
  return (
    <Dialog
      title={`Unpublished changes to ${nameOf(subject)}`}
      size="wide"
      onClose={onClose}
      footer={<Button onPress={onClose}>Close</Button>}
    >
      <PendingChanges pending={pending} lang={subject.locale} />
    </Dialog>
  );
}

export function setUpHistory(app: PiletApi): void {
  app.registerAction({
    name: 'history',
    order: 80,
    offer: (context) => ({
      label: 'History',
      icon: <History />,
      place: 'bar',
      renderDialog: (close) => <HistoryDialog {...context} onClose={close} />,
    }),
  });
  app.registerAction({
    name: 'compare',
    order: 110,
    offer: (context) =>
      context.workflow.isLive &&
      context.workflow.hasChanges && {
        label: 'Compare with live',
        icon: <GitCompareArrows />,
        ...opensPending(context, CompareDialog),
      },
  });
}
