import { useQuery } from '@tanstack/react-query';
import { localesQuery } from '@waystation/portal';
import { localeName, type Progress } from '@waystation/translation';
import { SelectInput } from '@waystation/ui';
import type { ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { OpenWork } from '../progress/OpenWork';
import { ProgressMeter } from '../progress/ProgressMeter';
import { stateFilters, type StateFilter } from '../progress/states';
import styles from './details.module.css';
import type { Reference } from './useReference';
import { useWorkbench } from './Workbench';

interface ToolbarProps {
  localesPath: string;
  progress: Progress;
  filter: StateFilter | undefined;
  onFilter: (filter: string | null) => void;
  reference: Reference;
  /** At the end. */
  children: ReactNode;
}

export function Toolbar({
  localesPath,
  progress,
  filter,
  onFilter,
  reference,
  children,
}: ToolbarProps): ReactNode {
  const { source, translation } = useWorkbench();
  const navigate = useNavigate();
  const { search } = useLocation();
  const { data: locales } = useQuery(localesQuery);
  const options = locales
    ?.filter(({ tag, isActive }) => tag === translation.lang || (isActive && tag !== source.lang))
    .map(({ tag, name, isActive }) => ({
      value: tag,
      label: isActive ? name : `${name} (inactive)`,
    })) ?? [{ value: translation.lang, label: localeName(translation.lang) }];

  return (
    <div className={styles.toolbar}>
      <SelectInput
        variant="filter"
        label="Locale"
        options={options}
        value={translation.lang}
        onChange={(tag) => void navigate(`${localesPath}/${tag}${search}`)}
      />
      <SelectInput
        variant="filter"
        label="Show"
        noneLabel="All fields"
        options={stateFilters}
        value={filter ?? null}
        onChange={onFilter}
      />
      {reference.options.length > 0 && (
        <SelectInput
          variant="filter"
          label="Reference"
          noneLabel="None"
          options={reference.options}
          value={reference.locale ?? null}
          onChange={reference.choose}
        />
      )}
      <div className={styles.progress}>
        <OpenWork progress={progress} />
        <ProgressMeter progress={progress}>approved</ProgressMeter>
      </div>
      {children}
    </div>
  );
}
