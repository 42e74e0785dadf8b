import { Button, errorMessage, IconButton, Notice, notify } from '@waystation/ui';
import { ArrowRight, Check, MessageSquareWarning, Send, X } from 'lucide-react';
import { memo, useRef, useState, type KeyboardEvent } from 'react';
import type { Field, Verdict } from './detailsApi';
import { approvalObstacle } from './fieldStates';
import { FieldStatus } from './FieldStatus';
import { RejectDialog } from './RejectDialog';
import styles from './row.module.css';
import { SaveProblem } from './SaveProblem';
import { commandOf } from './shortcuts';
import { SourceCell } from './SourceCell';
import { TranslationInput } from './TranslationInput';
import { focusInput } from './useFocusMoves';
import { useTranslation, type TranslationDraft } from './useTranslation';
import { useWorkbench } from './Workbench';

interface FieldRowProps {
  field: Field;
  /** The source has dropped the field, and the row is here only for what was typed in it. */
  isRemoved: boolean;
}

export const FieldRow = memo(function FieldRow({ field, isRemoved }: FieldRowProps) {
  const { canTranslate, canApprove, isDetached, move } = useWorkbench();
  const { fieldName, definition, state, outdated, note } = field;
  const row = useRef<HTMLDivElement>(null);
  const draft = useTranslation(field);
  // A rejection is of the text that was there when the dialog opened.
  const [rejected, setRejected] = useState<TranslationDraft>();

  const { text } = draft.values;
  const isSaved = draft.status === 'saved';
  const isApproved = state === 'APPROVED' && !outdated && isSaved;
  const obstacle = approvalObstacle(definition, text);

  function decide(verdict: Verdict, failure: string): void {
    draft.review(verdict).catch((error: unknown) => {
      const title = `“${definition.title}” ${failure}`;
      notify({ tone: 'danger', title, message: errorMessage(error) });
    });
  }

  function approve(): void {
    decide({ state: 'APPROVED' }, 'was not approved');
  }

  function approveAndNext(): void {
    if (obstacle) {
      notify({ tone: 'warning', title: 'This cannot be approved', message: obstacle });
      return;
    }
    if (!isApproved) approve();
    move('next', fieldName);
  }

  function sendToReview(): void {
    decide({ state: 'REVIEW_PENDING' }, 'was not sent to review');
    focusInput(row.current);
  }

  function copySource(): void {
    focusInput(row.current);
    void draft.copySource();
  }

  function runShortcut(event: KeyboardEvent): void {
    const command = commandOf(event.nativeEvent);
    // React also passes on the events of a dialog that was opened from this row.
    if (!command || !row.current?.contains(event.target as Node)) return;
    event.preventDefault();
    event.stopPropagation();
    if (command === 'copySource') {
      if (canTranslate) copySource();
    } else if (command === 'approveAndNext') {
      // A held key would approve rows faster than anyone can read them.
      if (canApprove && !event.repeat) approveAndNext();
    } else {
      move(command, fieldName);
    }
  }

  return (
    <div
      ref={row}
      className={styles.row}
      role="group"
      aria-label={definition.title}
      data-field={fieldName}
      onKeyDownCapture={runShortcut}
    >
      <div className={styles.head}>
        <div className={styles.title}>{definition.title}</div>
        <FieldStatus field={field} />
      </div>
      {!isDetached && <SourceCell field={field} />}
      {canTranslate && field.sourceValue && (
        <div className={styles.copy} data-resting={text !== '' || undefined}>
          <IconButton size="small" label="Copy source" icon={<ArrowRight />} onPress={copySource} />
        </div>
      )}
      <div className={styles.translation}>
        <TranslationInput field={field} value={text} onChange={draft.write} />
        {note && (
          <div className={styles.remark} data-tone={state === 'REJECTED' && 'danger'} role="note">
            <strong>
              <MessageSquareWarning /> {state === 'REJECTED' ? 'Reason' : 'Rejected earlier'}
            </strong>
            <p dir="auto">{note}</p>
          </div>
        )}
        {canTranslate && !isRemoved && (state === 'REJECTED' || outdated) && (
          <Button size="small" icon={<Send />} onPress={sendToReview}>
            Send to review as it is
          </Button>
        )}
        {isRemoved ? (
          <Notice
            tone="warning"
            title="This field has been removed from the source"
            action={
              !isSaved && <Button onPress={() => draft.resolve('text', 'theirs')}>Discard</Button>
            }
          >
            Copy any of your text that you still need.
          </Notice>
        ) : (
          <SaveProblem field={field} draft={draft} />
        )}
      </div>
      {canApprove && !isRemoved && text.trim() !== '' && (
        <div className={styles.verdicts} data-resting={isApproved || undefined}>
          <IconButton
            size="small"
            label="Approve"
            icon={<Check />}
            variant="secondary"
            isDisabled={isApproved || obstacle !== undefined}
            onPress={() => {
              approve();
              // The button is about to be disabled, which would drop the focus.
              focusInput(row.current);
            }}
          />
          <IconButton
            size="small"
            variant="secondary"
            label="Reject"
            icon={<X />}
            onPress={() => setRejected(draft)}
          />
        </div>
      )}
      {rejected && (
        <RejectDialog
          title={definition.title}
          onReject={(reason) => rejected.review({ state: 'REJECTED', note: reason })}
          onClose={() => setRejected(undefined)}
        />
      )}
    </div>
  );
});
