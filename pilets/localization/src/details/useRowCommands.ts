import { queryClient } from '@waystation/portal';
import { errorMessage, notify, useLatest } from '@waystation/ui';
import { useState, type KeyboardEvent, type RefObject } from 'react';
import { matchesQuery } from '../assistant/assistantApi';
import { machineQuery } from '../assistant/machineQuery';
import type { Field, Verdict } from './detailsApi';
import { approvalObstacle } from './fieldStates';
import { commandOf, isMove } from './shortcuts';
import { focusInput } from './useFocusMoves';
import type { TranslationDraft } from './useTranslation';
import { useWorkbench } from './Workbench';

export interface RowCommands {
  /** False while the text is approved already, or cannot be. */
  isApprovable: boolean;
  isApproved: boolean;
  /** A rejection is of the text that was there when its dialog opened. */
  rejected: TranslationDraft | undefined;
  approve: () => void;
  startRejecting: () => void;
  stopRejecting: () => void;
  sendToReview: () => void;
  copySource: () => void;
  becomeCurrent: () => void;
  runShortcut: (event: KeyboardEvent) => void;
}

/** All that can be done to one row, by its buttons or by keys. */
export function useRowCommands(
  field: Field,
  draft: TranslationDraft,
  row: RefObject<Element | null>,
): RowCommands {
  const { target, canTranslate, canApprove, current, move, showComments } = useWorkbench();
  const { fieldName, definition, sourceValue, state, outdated } = field;
  const [rejected, setRejected] = useState<TranslationDraft>();
  const latest = useLatest(draft);
  const { text } = draft.values;
  const isApproved = state === 'APPROVED' && !outdated && draft.status === 'saved';
  const obstacle = approvalObstacle(definition, text);

  function reporting(work: Promise<void>, failure: string): void {
    work.catch((error: unknown) =>
      notify({
        tone: 'danger',
        title: `“${definition.title}” ${failure}`,
        message: errorMessage(error),
      }),
    );
  }

  function decide(verdict: Verdict, failure: string): void {
    reporting(draft.review(verdict), failure);
    // The button that was pressed is about to go, which would drop the focus.
    focusInput(row.current);
  }

  function replace(next: string, spare?: readonly string[]): Promise<void> {
    focusInput(row.current);
    return latest.current.replace(next, spare);
  }

  /** The best one, and at each further press the one after. */
  async function takeSuggestion(): Promise<void> {
    const matches = await queryClient.fetchQuery({
      ...matchesQuery(target, field),
      staleTime: 5000,
    });
    const machine = await queryClient.fetchQuery(machineQuery(target, field)).catch(() => null);
    const texts = [...new Set([...matches, machine].flatMap((one) => one?.fieldValue ?? []))];
    const next = texts[(texts.indexOf(latest.current.values.text) + 1) % texts.length];
    if (next) await latest.current.replace(next, texts);
    else notify({ title: 'The memory has nothing like this text' });
  }

  const approve = (): void => decide({ state: 'APPROVED' }, 'was not approved');
  const copySource = (): void => void (sourceValue && replace(sourceValue));
  const startRejecting = (): void => setRejected(draft);

  function approveAndNext(): void {
    if (obstacle)
      return void notify({ tone: 'warning', title: 'This cannot be approved', message: obstacle });
    if (!isApproved) approve();
    move('next', fieldName);
  }

  function runShortcut(event: KeyboardEvent): void {
    const command = commandOf(event.nativeEvent);
    // React also passes on the events of a dialog that was opened from this row.
    if (!command || command === 'nextEntity' || !row.current?.contains(event.target as Node))
      return;
    event.preventDefault();
    event.stopPropagation();
    if (isMove(command)) {
      void draft.flush();
      return move(command, fieldName);
    }
    // A held key would approve rows faster than anyone can read them.
    if (event.repeat || !canTranslate) return;
    if (command === 'copySource') copySource();
    else if (command === 'takeSuggestion') reporting(takeSuggestion(), 'got no suggestion');
    else if (command === 'comment') showComments();
    else if (canApprove && command === 'approveAndNext') approveAndNext();
    else if (canApprove && text.trim() !== '') startRejecting();
  }

  return {
    ...{ isApproved, rejected, approve, startRejecting, copySource, runShortcut },
    isApprovable: !isApproved && !obstacle,
    stopRejecting: () => setRejected(undefined),
    sendToReview: () => decide({ state: 'REVIEW_PENDING' }, 'was not sent to review'),
    becomeCurrent() {
      if (current.get()?.fieldName !== fieldName) current.set({ fieldName, replace });
    },
  };
}
