import type { ComponentType } from 'react';
import type { WorkflowSubject } from './workflowQuery';

export interface VersionHistoryProps {
  subject: WorkflowSubject;
  canRestore: boolean;
  /** Whether the draft differs from what is live. */
  hasChanges: boolean;
  onClose: () => void;
}

/** The data helper `version-history`, for a station that has no `ActionBar` to offer it. */
export type VersionHistoryDialog = ComponentType<VersionHistoryProps>;
