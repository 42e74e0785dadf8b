import { useMutation } from '@tanstack/react-query';
import { Button, errorMessage, Menu, RelativeTime, Section, TextAreaInput } from '@waystation/ui';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Field } from '../details/detailsApi';
import { commandOf } from '../details/shortcuts';
import { useWorkbench } from '../details/Workbench';
import styles from './assistant.module.css';
import { addComment, deleteComment, type Comment } from './assistantApi';
import { Entries } from './Entries';

interface CommentsProps {
  field: Field;
  comments: readonly Comment[];
  draft: string;
  onDraft: (text: string) => void;
}

export function Comments({ field, comments, draft, onDraft }: CommentsProps): ReactNode {
  const { target, canTranslate } = useWorkbench();
  const { mutate, isPending, error } = useMutation({
    mutationFn: () => addComment(target, field.fieldName, draft).then(() => onDraft('')),
  });
  const isReady = draft.trim() !== '' && !isPending;
  const send = (): void => void (isReady && mutate());

  return (
    <Section title={field.definition.title}>
      <Entries query={{ data: comments }} none="No comments yet.">
        {({ id, author, createdAt, text, canDelete }) => (
          <>
            <header>
              <span>
                <bdi>{author}</bdi>, <RelativeTime value={createdAt} />
              </span>
              {canDelete && (
                <Menu
                  label="Comment actions"
                  actions={[
                    {
                      label: 'Delete',
                      icon: <Trash2 />,
                      tone: 'danger',
                      onAction: () => deleteComment(target, id),
                    },
                  ]}
                />
              )}
            </header>
            <p dir="auto">{text}</p>
          </>
        )}
      </Entries>
      {canTranslate && (
        <form
          className={styles.composer}
          onKeyDownCapture={(event) => commandOf(event.nativeEvent) === 'next' && send()}
        >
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
          <Button size="small" isDisabled={!isReady} onPress={send}>
            Comment
          </Button>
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

/** The last word on each of the other fields that have comments. */
export function Discussions({ fields, comments, onSelectField }: DiscussionsProps): ReactNode {
  const last = new Map(comments.map((comment) => [comment.fieldName, comment]));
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
