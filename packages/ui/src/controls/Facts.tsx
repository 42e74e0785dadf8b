import { Fragment, type ReactNode } from 'react';
import styles from './controls.module.css';

export interface Fact {
  label: string;
  value: ReactNode;
}

/** A browser sees an address as one word, and would break it at any letter. */
function breakable(text: string): ReactNode {
  return text.split(/(?<=[^\s/])(?=[/?&@_]|\.\p{L})/u).map((part, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {part}
    </Fragment>
  ));
}

/** Labelled values. One without a value is left out. */
export function Facts({ facts }: { facts: readonly Fact[] }): ReactNode {
  return (
    <dl className={styles.facts}>
      {facts
        .filter(({ value }) => value != null && value !== '')
        .map(({ label, value }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{typeof value === 'string' ? breakable(value) : value}</dd>
          </div>
        ))}
    </dl>
  );
}
