import { notify, useLatest } from '@waystation/ui';
import { useCallback, useEffect, type RefObject } from 'react';
import type { Translation } from './detailsApi';
import { waitsForViewer } from './fieldStates';
import { commandOf, isMove, type Move } from './shortcuts';
import type { Workbench } from './Workbench';

interface Position {
  fields: readonly Translation[];
  /** The name of the field that has the focus, or nothing while none has. */
  from?: string;
  canApprove: boolean;
}

/** Where a move leads. The search for unfinished work wraps around. */
export function destinationOf(
  move: Move,
  { fields, from, canApprove }: Position,
): Translation | undefined {
  const index = fields.findIndex(({ fieldName }) => fieldName === from);
  if (move !== 'nextUnfinished') return fields[move === 'next' ? index + 1 : index - 1];
  return [...fields.slice(index + 1), ...fields.slice(0, Math.max(index, 0))].find((field) =>
    waitsForViewer(field, canApprove),
  );
}

export function focusInput(row: Element | null | undefined): void {
  row?.querySelector<HTMLElement>('input, textarea, [role="textbox"]')?.focus({
    preventScroll: true,
  });
}

/** Says whether the field has a row. */
export function focusField(list: Element | null, fieldName: string): boolean {
  const row = list?.querySelector(`[data-field="${CSS.escape(fieldName)}"]`);
  row?.scrollIntoView({ block: 'nearest' });
  focusInput(row);
  return Boolean(row);
}

function moveFocus(list: Element | null, move: Move, position: Position): void {
  const destination = destinationOf(move, position);
  if (!destination) {
    if (move === 'nextUnfinished') notify({ title: 'No other field here needs you' });
    return;
  }
  focusField(list, destination.fieldName);
}

/** Moves the focus among the rows in `list`. The keys also lead into them from the rest of the screen. */
export function useFocusMoves(
  list: RefObject<Element | null>,
  fields: readonly Translation[],
  canApprove: boolean,
): Workbench['move'] {
  const latestFields = useLatest(fields);
  const move = useCallback<Workbench['move']>(
    (to, from) => moveFocus(list.current, to, { fields: latestFields.current, from, canApprove }),
    [list, latestFields, canApprove],
  );

  useEffect(() => {
    function enterRows(event: KeyboardEvent): void {
      const command = commandOf(event);
      const hasOwnUse = (event.target as Element).closest('a, button, form, [role$="dialog"]');
      if (command && isMove(command) && !hasOwnUse) move(command);
    }
    document.addEventListener('keydown', enterRows);
    return () => document.removeEventListener('keydown', enterRows);
  }, [move]);

  return move;
}
