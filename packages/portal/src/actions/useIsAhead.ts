import { useSaveStatus } from '@waystation/ui';
import { useEffect, useState } from 'react';
import { refreshWorkflow } from '../workflow/workflowQuery';

/** True from an edit on the screen until a subject's workflow has been read again after its save. */
export function useIsAhead(subjectId: string): boolean {
  const isSaved = useSaveStatus() === 'saved';
  const [isAhead, setAhead] = useState(false);
  if (!isSaved && !isAhead) setAhead(true);

  useEffect(() => {
    if (!isSaved || !isAhead) return;
    let isCurrent = true;
    void refreshWorkflow(subjectId).then(() => isCurrent && setAhead(false));
    return () => {
      isCurrent = false;
    };
  }, [isSaved, isAhead, subjectId]);

  return isAhead;
}
