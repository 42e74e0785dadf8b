import type { BulkAction, Optional, Selection } from '@waystation/ui';
import { ClipboardCheck, EyeOff, Inbox, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { refreshBulkRuns } from '../bulkRuns/BulkRuns';
import { usePermission } from '../viewer';
import { BulkStepDialog, type BulkRunInput, type BulkTask } from './BulkStepDialog';

export interface BulkStepsOptions<Filter> {
  editPermission: string;
  publishPermission: string;
  /** Whether to ask which locale is meant. */
  hasLocales?: boolean;
  /** The type's mutation that starts a run. */
  start: (selection: Selection<Filter>, input: BulkRunInput) => Promise<unknown>;
}

/**
 * An Explorer's bulk actions for submitting, deciding, publishing and unpublishing. `BulkRuns` shows
 * how they get on.
 *
 * @example const bulkSteps = useBulkSteps({ editPermission: 'pages.edit', publishPermission: 'pages.publish', start });
 */
export function useBulkSteps<Filter>({
  hasLocales,
  start,
  ...needs
}: BulkStepsOptions<Filter>): Optional<BulkAction<Filter>>[] {
  const canEdit = usePermission(needs.editPermission);
  const canPublish = usePermission(needs.publishPermission);
  const canDecide = usePermission('workflow.approve');

  const action = (label: string, icon: ReactNode, task: BulkTask): BulkAction<Filter> => ({
    label,
    icon,
    renderDialog: ({ amount, selection, onDone, onClose }) => (
      <BulkStepDialog
        {...{ task, amount, hasLocales, onClose }}
        onSubmit={async (input) => {
          await start(selection, input);
          await refreshBulkRuns();
          onDone();
        }}
      />
    ),
  });

  return [
    canEdit && action('Submit', <Inbox />, 'submit'),
    canDecide && action('Approve or reject', <ClipboardCheck />, 'decide'),
    canPublish && action('Publish', <Send />, 'publish'),
    canPublish && action('Unpublish', <EyeOff />, 'unpublish'),
  ];
}
