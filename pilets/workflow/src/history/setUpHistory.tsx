import { PendingChanges, type PiletApi, type VersionHistoryProps } from '@waystation/portal';
import { Button, Dialog } from '@waystation/ui';
import { GitCompareArrows, History } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { nameOf } from '../nameOf';
import { opensPending, type PendingDialogProps } from '../opensPending';

const LazyHistory = lazy(async () => ({
  default: (await import('./HistoryDialog')).HistoryDialog,
}));

function HistoryDialog(props: VersionHistoryProps): ReactNode {
  return (
    <Suspense>
      <LazyHistory {...props} />
    </Suspense>
  );
}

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
  app.setDataHelper('version-history', HistoryDialog);
  app.registerAction({
    name: 'history',
    order: 80,
    offer: ({ subject, workflow: { steps, hasChanges } }) => ({
      label: 'History',
      icon: <History />,
      place: 'bar',
      renderDialog: (close) => (
        <HistoryDialog
          {...{ subject, hasChanges }}
          canRestore={steps.includes('EDIT')}
          onClose={close}
        />
      ),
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
