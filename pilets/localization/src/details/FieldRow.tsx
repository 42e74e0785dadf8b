import { Button, Notice, useLatest } from '@waystation/ui';
import { Inbox, MessageSquare, MessageSquareWarning } from 'lucide-react';
import { memo, useRef, useSyncExternalStore } from 'react';
import type { Field } from './detailsApi';
import { FieldStatus } from './FieldStatus';
import { QualityWarnings } from './QualityWarnings';
import { RejectDialog } from './RejectDialog';
import styles from './row.module.css';
import { CopySource, Verdicts } from './rowButtons';
import { SaveProblem } from './SaveProblem';
import { SourceCell } from './SourceCell';
import { TranslationInput } from './TranslationInput';
import { useRowCommands } from './useRowCommands';
import { useTranslation } from './useTranslation';
import { useWorkbench } from './Workbench';

interface FieldRowProps {
  field: Field;
  /** The source has dropped the field, and the row is here only for what was typed in it. */
  isRemoved: boolean;
  commentCount: number;
  /** The field in the locale that is shown for reference. */
  reference?: Field;
  referenceLocale?: string;
}

export const FieldRow = memo(function FieldRow({
  field,
  isRemoved,
  commentCount,
  ...compared
}: FieldRowProps) {
  const { canTranslate, canApprove, isDetached, current, showComments } = useWorkbench();
  const { fieldName, definition, state, outdated, note } = field;
  const row = useRef<HTMLDivElement>(null);
  const draft = useTranslation(field);
  const commands = useRowCommands(field, draft, row);
  const latestCommands = useLatest(commands);
  const isCurrent = useSyncExternalStore(
    current.subscribe,
    () => current.get()?.fieldName === fieldName,
  );
  const { text } = draft.values;
  const { rejected } = commands;

  return (
    <div
      ref={row}
      className={styles.row}
      role="group"
      aria-label={definition.title}
      data-field={fieldName}
      data-current={isCurrent || undefined}
      onFocus={commands.becomeCurrent}
      onPointerDown={commands.becomeCurrent}
      onKeyDownCapture={commands.runShortcut}
    >
      <div className={styles.head}>
        <div className={styles.title}>{definition.title}</div>
        <FieldStatus field={field}>
          {commentCount > 0 && (
            <Button
              size="small"
              variant="quiet"
              icon={<MessageSquare />}
              aria-label={`Comments: ${commentCount}`}
              onPress={showComments}
            >
              {commentCount}
            </Button>
          )}
        </FieldStatus>
      </div>
      {!isDetached && <SourceCell field={field} {...compared} />}
      {canTranslate && field.sourceValue && (
        <CopySource commands={latestCommands} isResting={text !== ''} />
      )}
      <div className={styles.translation}>
        <TranslationInput field={field} value={text} onChange={draft.write} />
        <QualityWarnings field={field} draft={draft} />
        {note && (
          <div className={styles.remark} data-tone={state === 'REJECTED' && 'danger'} role="note">
            <strong>
              <MessageSquareWarning /> {state === 'REJECTED' ? 'Reason' : 'Rejected earlier'}
            </strong>
            <p dir="auto">{note}</p>
          </div>
        )}
        {canTranslate && !isRemoved && (state === 'REJECTED' || outdated) && (
          <Button size="small" icon={<Inbox />} onPress={commands.sendToReview}>
            Send to review as it is
          </Button>
        )}
        {isRemoved ? (
          <Notice
            tone="warning"
            title="This field has been removed from the source"
            action={
              draft.status !== 'saved' && (
                <Button onPress={() => draft.resolve('text', 'theirs')}>Discard</Button>
              )
            }
          >
            Copy any of your text that you still need.
          </Notice>
        ) : (
          <SaveProblem field={field} draft={draft} />
        )}
      </div>
      {canApprove && !isRemoved && text.trim() !== '' && (
        <Verdicts
          commands={latestCommands}
          isResting={commands.isApproved}
          isApprovable={commands.isApprovable}
        />
      )}
      {rejected && (
        <RejectDialog
          title={definition.title}
          onReject={(reason) => rejected.review({ state: 'REJECTED', note: reason })}
          onClose={commands.stopRejecting}
        />
      )}
    </div>
  );
});
