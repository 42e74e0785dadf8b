import { useLatest } from '@waystation/ui';
import { useCallback, useEffect, type RefObject } from 'react';
import { useLocation, useSearchParams } from 'react-router';
import { focusField } from './useFocusMoves';
import type { Workbench } from './Workbench';

/** In the state of a navigation, this has the work begin at the first unfinished field. */
export const startWorking = 'start working';

/** Focuses the field that `?field=` names. The function that it gives leads to any field, past the filter. */
export function useFieldAddress(
  list: RefObject<Element | null>,
  { move, canTranslate }: Workbench,
): (fieldName: string) => void {
  const [params, setParams] = useSearchParams();
  const field = params.get('field');
  const isStart = useLocation().state === startWorking;
  const latest = useLatest({ move, setParams });

  useEffect(() => {
    if (field) focusField(list.current, field);
    else if (isStart && canTranslate) latest.current.move('nextUnfinished');
  }, [list, field, isStart, canTranslate, latest]);

  return useCallback(
    (name) =>
      void (
        focusField(list.current, name) ||
        latest.current.setParams({ field: name }, { replace: true })
      ),
    [list, latest],
  );
}
