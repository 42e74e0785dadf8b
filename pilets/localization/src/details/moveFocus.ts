import { notify } from '@waystation/ui';
import type { Translation } from './detailsApi';
import { waitsForViewer } from './fieldStates';
import type { Move } from './shortcuts';

interface Position {
  fields: readonly Translation[];
  /** The name of the field that has the focus. */
  from: string;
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

export function moveFocus(list: Element | null, move: Move, position: Position): void {
  const destination = destinationOf(move, position);
  if (!destination) {
    if (move === 'nextUnfinished') notify({ title: 'No other field here needs you' });
    return;
  }
  const row = list?.querySelector(`[data-field="${CSS.escape(destination.fieldName)}"]`);
  row?.scrollIntoView({ block: 'nearest' });
  focusInput(row);
}
