import { useMemo, useState, type ReactNode } from 'react';
import styles from './diff.module.css';
import { diffWords, linesOf } from './diffWords';

export interface TextDiffProps {
  before: string;
  after: string;
  lang?: string;
  /** In a fixed-width font, and from left to right. */
  isCode?: boolean;
}

/** How many unchanged lines stay in sight on each side of a change. */
const contextLines = 3;

function Unchanged({
  text,
  isFirst,
  isLast,
}: {
  text: string;
  isFirst: boolean;
  isLast: boolean;
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const lines = linesOf(text);
  const from = isFirst ? 0 : contextLines;
  const to = lines.length - (isLast ? 0 : contextLines);
  if (isOpen || to - from <= contextLines) return text;
  return (
    <>
      {lines.slice(0, from).join('')}
      <button
        type="button"
        className={styles.fold}
        lang="en"
        dir="ltr"
        onClick={() => setOpen(true)}
      >
        Show {(to - from).toLocaleString('en')} unchanged lines
      </button>
      {lines.slice(to).join('')}
    </>
  );
}

/**
 * One plain text with what was removed from it and added to it, word by word.
 *
 * @example <TextDiff before="Nine euros." after="Ten euros." lang="en" />
 */
export function TextDiff({ before, after, lang, isCode }: TextDiffProps): ReactNode {
  const pieces = useMemo(() => diffWords(before, after), [before, after]);
  return (
    <div
      className={styles.text}
      data-code={isCode || undefined}
      data-new={!before || undefined}
      lang={lang}
      dir={isCode ? 'ltr' : undefined}
    >
      {pieces.map(({ kind, text }, index) => {
        if (kind === 'removed') return <del key={index}>{text}</del>;
        if (kind === 'added') return <ins key={index}>{text}</ins>;
        return (
          <Unchanged
            key={index}
            text={text}
            isFirst={index === 0}
            isLast={index === pieces.length - 1}
          />
        );
      })}
    </div>
  );
}
