import { Button, CopyInput, Dialog } from '@waystation/ui';
import type { ReactNode } from 'react';

interface SecretDialogProps {
  title: string;
  label: string;
  secret: string;
  onClose: () => void;
  /** What to do with it. */
  children?: ReactNode;
}

/** Shows a link or a token that the server will not tell again. */
export function SecretDialog({
  title,
  label,
  secret,
  onClose,
  children,
}: SecretDialogProps): ReactNode {
  const done = (
    <Button variant="primary" onPress={onClose}>
      Done
    </Button>
  );
  return (
    <Dialog title={title} footer={done}>
      {children && <p>{children}</p>}
      <CopyInput label={label} help="Copy it now. It is shown this once." value={secret} />
    </Dialog>
  );
}
