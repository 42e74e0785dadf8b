import { useQuery } from '@tanstack/react-query';
import { localeName } from '@waystation/translation';
import { EmptyState, Loaded, Muted, ProgressBar, Station } from '@waystation/ui';
import { Languages } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useSingleLocaleState } from '../explorers/useSingleLocaleState';
import { explorerPath, toTypeFilter } from '../paths';
import styles from './overview.module.css';
import { approvedShare, OverviewCell } from './OverviewCell';
import { overviewQuery, type Cell } from './overviewQuery';

function Matrix({ cells }: { cells: readonly Cell[] }): ReactNode {
  const types = [...new Map(cells.map((cell) => [toTypeFilter(cell), cell.typeTitle]))];
  const locales = [...new Set(cells.map(({ locale }) => locale))].sort((one, other) =>
    localeName(one).localeCompare(localeName(other)),
  );
  return (
    <div className={styles.matrix}>
      <table aria-label="Content by locale">
        <thead>
          <tr>
            <th scope="col">Content</th>
            {locales.map((locale) => {
              const share = approvedShare(cells.filter((cell) => cell.locale === locale));
              return (
                <th key={locale} scope="col">
                  <Link to={explorerPath({ locale })}>{localeName(locale)}</Link>
                  <ProgressBar
                    label={`Words approved in ${localeName(locale)}`}
                    value={share}
                    valueLabel={`${share}% approved`}
                    isLabelHidden
                  />
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {types.map(([type, title]) => (
            <tr key={type}>
              <th scope="row">
                <Link to={explorerPath({ type })}>{title}</Link>
              </th>
              {locales.map((locale) => {
                const cell = cells.find(
                  (one) => one.locale === locale && toTypeFilter(one) === type,
                );
                return (
                  <td key={locale}>
                    {cell ? <OverviewCell cell={cell} /> : <Muted>Source</Muted>}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** How far each kind of content has come in each locale. */
export function Overview(): ReactNode {
  const query = useQuery(overviewQuery);
  const empty = useSingleLocaleState() ?? {
    icon: <Languages />,
    title: 'Nothing to translate yet',
  };
  return (
    <Station title="Localization overview" width="full">
      <Loaded query={query} noun="overview">
        {(cells) => (cells.length > 0 ? <Matrix cells={cells} /> : <EmptyState {...empty} />)}
      </Loaded>
    </Station>
  );
}
