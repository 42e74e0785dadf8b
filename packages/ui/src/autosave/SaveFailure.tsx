import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Notice } from '../controls/Notice';

export interface SaveFailureProps {
  reason: string;
  onRetry: () => unknown;
}

/**
 * Says why a draft is not saved. `AutosaveForm` shows its own.
 *
 * @example {draft.failure && <SaveFailure reason={draft.failure} onRetry={draft.flush} />}
 */
export function SaveFailure({ reason, onRetry }: SaveFailureProps): ReactNode {
  return (
    <Notice
      tone="danger"
      title="Your text is kept here, but not saved yet"
      action={<Button onPress={() => void onRetry()}>Try now</Button>}
    >
      {reason}
    </Notice>
  );
}
