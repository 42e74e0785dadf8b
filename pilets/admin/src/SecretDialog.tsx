import { Button, Dialog, TextInput } from '@waystation/ui';
import { Check, Copy } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';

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
  const input = useRef<HTMLInputElement>(null);
  const [isCopied, setIsCopied] = useState(false);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(secret);
      setIsCopied(true);
    } catch {
      // Without TLS or permission there is no clipboard, and the person copies it by hand.
      input.current?.select();
    }
  }

  return (
    <Dialog
      title={title}
      footer={
        <>
          <Button icon={isCopied ? <Check /> : <Copy />} onPress={copy}>
            {isCopied ? 'Copied' : 'Copy'}
          </Button>
          <Button variant="primary" onPress={onClose}>
            Done
          </Button>
        </>
      }
    >
      {children && <p>{children}</p>}
      <TextInput
        ref={input}
        label={label}
        help="Copy it now. It is shown this once."
        value={secret}
        onChange={() => undefined}
      />
    </Dialog>
  );
}
