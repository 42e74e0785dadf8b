import type { UiFieldType } from '@waystation/translation';
import { Muted, RichTextView } from '@waystation/ui';
import type { ReactNode } from 'react';
import styles from './row.module.css';
import type { Language } from './Workbench';

interface FieldTextProps {
  type: UiFieldType;
  value: string | null | undefined;
  language: Language;
  renderText?: (text: string) => ReactNode;
}

/** A field's value to read, never as raw markup. */
export function FieldText({ type, value, language, renderText }: FieldTextProps): ReactNode {
  if (!value) return <Muted>Empty</Muted>;
  return (
    <div className={styles.text} data-type={type} {...language}>
      {type === 'RICHTEXT' ? (
        <RichTextView html={value} {...language} renderText={renderText} />
      ) : (
        (renderText?.(value) ?? value)
      )}
    </div>
  );
}
