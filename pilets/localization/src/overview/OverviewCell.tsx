import { counted } from '@waystation/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { explorerPath, toTypeFilter } from '../paths';
import { stateLooks } from '../progress/states';
import styles from './overview.module.css';
import type { Cell } from './overviewQuery';

const labels: Record<string, { label: string }> = { ...stateLooks, LIVE: { label: 'Live' } };

export function approvedShare(cells: readonly Cell[]): number {
  const sum = (name: 'wordCount' | 'approvedWordCount'): number =>
    cells.reduce((total, cell) => total + cell[name], 0);
  return sum('wordCount') === 0
    ? 100
    : Math.floor((100 * sum('approvedWordCount')) / sum('wordCount'));
}

/** One type in one locale. Each line leads to the entities that it counts. */
export function OverviewCell({ cell }: { cell: Cell }): ReactNode {
  const filters = { locale: cell.locale, type: toTypeFilter(cell) };
  const line = (
    label: string,
    counts: Pick<Cell, 'entityCount' | 'wordCount'>,
    state?: string,
  ): ReactNode => (
    <Link
      key={label}
      className={styles.line}
      data-state={state}
      to={explorerPath({ ...filters, ...(state && { state }) })}
    >
      <span>{label}</span> <span>{counts.entityCount.toLocaleString('en')}</span>{' '}
      <span>{counted(counts.wordCount, 'word')}</span>
    </Link>
  );
  return (
    <div className={styles.cell}>
      {line('All', cell)}
      {cell.tallies.map(
        (tally) =>
          tally.entityCount > 0 && line(labels[tally.state]?.label ?? '', tally, tally.state),
      )}
    </div>
  );
}
