import { Check, Copy } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import styles from './CopyInput.module.css';
import { TextInput } from './textFields';

export interface CopyInputProps {
  label: string;
  value: string;
  help?: string;
}

/**
 * A link or a secret that is there to be copied.
 *
 * @example <CopyInput label="Link" value={url} />
 */
export function CopyInput(props: CopyInputProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();
  const isCopied = copied === props.value;

  async function copy(): Promise<void> {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(props.value);
      setCopied(props.value);
    } catch {
      // Without TLS or permission there is no clipboard, and the person copies the selection.
      input.current?.focus();
    }
  }

  return (
    <div className={styles.copy}>
      <TextInput {...props} ref={input} dir="ltr" onChange={() => undefined} />
      <Button icon={isCopied ? <Check /> : <Copy />} onPress={copy}>
        {isCopied ? 'Copied' : 'Copy'}
      </Button>
    </div>
  );
}
