import { Menu, RelativeTime } from '@waystation/ui';
import { RotateCcw, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWorkbench } from '../details/Workbench';
import styles from './assistant.module.css';
import { deleteComment, setCommentsResolved, type Comment } from './assistantApi';

export function CommentEntry({ comment }: { comment: Comment }): ReactNode {
  const { target, canTranslate } = useWorkbench();
  const { id, author, createdAt, text, resolvedBy, canDelete } = comment;
  const canReopen = canTranslate && resolvedBy !== null;
  return (
    <>
      <header>
        <span>
          <bdi>{author}</bdi>, <RelativeTime value={createdAt} />
        </span>
        {(canReopen || canDelete) && (
          <Menu
            label="Comment actions"
            actions={[
              canReopen && {
                label: 'Reopen',
                icon: <RotateCcw />,
                onAction: () => setCommentsResolved(target, [id], false),
              },
              canDelete && {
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
      {resolvedBy !== null && (
        <div className={styles.aside}>
          Resolved by <bdi>{resolvedBy}</bdi>
        </div>
      )}
    </>
  );
}
