import { localeDirection, visibleText } from '@waystation/translation';
import type { ReactNode } from 'react';
import styles from './memory.module.css';

interface MemoryTextProps {
  html: string;
  locale: string;
  /** Its words are marked. */
  search?: string | null;
  /** Cuts it off after two lines. */
  isShort?: boolean;
}

export function MemoryText({ html, locale, search, isShort }: MemoryTextProps): ReactNode {
  const words = (search?.match(/\S+/g) ?? []).map((word) =>
    word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'),
  );
  const text = visibleText(html);
  const pieces = words.length > 0 ? text.split(new RegExp(`(${words.join('|')})`, 'iu')) : [text];
  return (
    <span
      className={styles.text}
      lang={locale}
      dir={localeDirection(locale)}
      data-short={isShort || undefined}
      title={isShort ? text : undefined}
    >
      {pieces.map((piece, index) => (index % 2 ? <mark key={index}>{piece}</mark> : piece))}
    </span>
  );
}
