import type { Problem } from '@waystation/content';
import type { ReactNode } from 'react';
import styles from './details.module.css';

interface ProblemListProps {
  problems: readonly Problem[];
  onShow: (part: string) => void;
}

export function ProblemList({ problems, onShow }: ProblemListProps): ReactNode {
  return (
    <ul className={styles.problems} aria-label="Broken rules">
      {problems.map(({ part, label, message }, index) => (
        <li key={index}>
          <button type="button" onClick={() => onShow(part)}>
            {label}
          </button>{' '}
          {message}
        </li>
      ))}
    </ul>
  );
}
