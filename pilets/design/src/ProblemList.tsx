import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import styles from './design.module.css';
import type { Problem } from './designApi';
import { filePath } from './paths';

interface ProblemListProps {
  problems: readonly Problem[];
  onOpen?: () => void;
}

/** Each leads to its line. */
export function ProblemList({ problems, onOpen }: ProblemListProps): ReactNode {
  return (
    <ul className={styles.problemList}>
      {problems.length === 0 && (
        <li>
          <span>
            <CircleCheck /> No problems
          </span>
        </li>
      )}
      {problems.map(({ file, line, severity, message }) => (
        <li key={`${file} ${line} ${message}`} data-severity={severity}>
          <Link to={filePath(file, line)} onClick={onOpen}>
            {severity === 'ERROR' ? (
              <CircleAlert role="img" aria-label="Error" />
            ) : (
              <TriangleAlert role="img" aria-label="Warning" />
            )}
            <span>
              <code>
                {file}:{line}
              </code>{' '}
              {message}
            </span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
