import { useQuery } from '@tanstack/react-query';
import { localesQuery } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { SelectInput } from '@waystation/ui';
import { memo } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { stateFilters } from '../progress/states';
import { useReferenceChoice } from './useReference';
import { useStateFilter } from './useStateFilter';
import { useWorkbench } from './Workbench';

/** Which locale, fields and reference to show. It stays out of the render that follows each save. */
export const ViewChoices = memo(function ViewChoices({ localesPath }: { localesPath: string }) {
  const workbench = useWorkbench();
  const { source, translation } = workbench;
  const reference = useReferenceChoice(workbench);
  const navigate = useNavigate();
  const { search } = useLocation();
  const [filter, setFilter] = useStateFilter();
  const { data: locales } = useQuery(localesQuery);
  const options = locales
    ?.filter(({ tag, isActive }) => tag === translation.lang || (isActive && tag !== source.lang))
    .map(({ tag, name, isActive }) => ({
      value: tag,
      label: isActive ? name : `${name} (inactive)`,
    })) ?? [{ value: translation.lang, label: localeName(translation.lang) }];

  return (
    <>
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
        onChange={setFilter}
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
    </>
  );
});
