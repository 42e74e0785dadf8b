import { useMutation } from '@tanstack/react-query';
import {
  ActionButton,
  Button,
  counted,
  errorMessage,
  Section,
  TextAreaInput,
} from '@waystation/ui';
import { Check } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Field } from '../details/detailsApi';
import { commandOf } from '../details/shortcuts';
import { useWorkbench } from '../details/Workbench';
import styles from './assistant.module.css';
import { addComment, isOpen, setCommentsResolved, type Comment } from './assistantApi';
import { CommentEntry } from './CommentEntry';
import { Entries } from './Entries';

interface CommentsProps {
  field: Field;
  comments: readonly Comment[];
  draft: string;
  onDraft: (text: string) => void;
  /** Takes the focus back to the field. */
  onLeave: () => void;
}

export function Comments({ field, comments, draft, onDraft, onLeave }: CommentsProps): ReactNode {
  const { target, canTranslate } = useWorkbench();
  const { mutate, isPending, error } = useMutation({
    mutationFn: () => addComment(target, field.fieldName, draft).then(() => onDraft('')),
  });
  const isReady = draft.trim() !== '' && !isPending;
  const send = (): void => void (isReady && mutate());
  const [showsResolved, setShowsResolved] = useState(false);
  const open = comments.filter(isOpen);
  const resolvedCount = comments.length - open.length;
  const openIds = open.map(({ id }) => id);

  function handleKey({ nativeEvent }: KeyboardEvent): void {
    if (commandOf(nativeEvent) === 'next') send();
    else if (nativeEvent.key === 'Escape' && !nativeEvent.isComposing) onLeave();
  }

  return (
    <Section title={field.definition.title}>
      {resolvedCount > 0 && (
        <Button size="small" variant="quiet" onPress={() => setShowsResolved(!showsResolved)}>
          {showsResolved ? 'Hide' : 'Show'} {counted(resolvedCount, 'resolved comment')}
        </Button>
      )}
      <Entries query={{ data: showsResolved ? comments : open }} none="No open comments.">
        {(comment) => <CommentEntry comment={comment} />}
      </Entries>
      {canTranslate && (
        <form className={styles.composer} data-composer onKeyDownCapture={handleKey}>
          <TextAreaInput
            label="Your comment"
            placeholder="Ask or answer a question"
            isLabelHidden
            rows={2}
            value={draft}
            onChange={onDraft}
            isReadOnly={isPending}
            error={error ? errorMessage(error) : undefined}
          />
          <footer>
            {open.length > 0 && (
              <ActionButton
                label="Resolve"
                size="small"
                icon={<Check />}
                unsavedWork="ignore"
                onAction={() => setCommentsResolved(target, openIds, true).then(onLeave)}
              />
            )}
            <Button size="small" isDisabled={!isReady} onPress={send}>
              Comment
            </Button>
          </footer>
        </form>
      )}
    </Section>
  );
}

interface DiscussionsProps {
  fields: readonly Field[];
  comments: readonly Comment[];
  onSelectField: (fieldName: string) => void;
}

/** The last word on each of the other fields that have open comments. */
export function Discussions({ fields, comments, onSelectField }: DiscussionsProps): ReactNode {
  const last = new Map(comments.filter(isOpen).map((comment) => [comment.fieldName, comment]));
  const data = fields.filter(({ fieldName }) => last.has(fieldName));
  if (data.length === 0) return null;
  return (
    <Section title="On other fields">
      <Entries query={{ data }}>
        {({ fieldName, definition }) => (
          <>
            <header>
              <span>
                {definition.title} · <bdi>{last.get(fieldName)?.author}</bdi>
              </span>
              <Button size="small" onPress={() => onSelectField(fieldName)}>
                Go there
              </Button>
            </header>
            <p dir="auto">{last.get(fieldName)?.text}</p>
          </>
        )}
      </Entries>
    </Section>
  );
}
