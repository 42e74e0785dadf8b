import { useCallback, useState } from 'react';
import type { StateFilter } from '../progress/states';
import type { Field } from './detailsApi';
import { matchesFilter } from './fieldStates';

interface ShownFields {
  shown: Field[];
  /** Fields that were typed in, and that the source has dropped since. */
  removed: Field[];
  keep: (field: Field) => void;
}

/** Rows never vanish from under a person: one that has matched the filter stays until that changes. */
export function useShownFields(fields: Field[], filter: StateFilter | undefined): ShownFields {
  const [matched, setMatched] = useState({ filter, names: new Set<string>() });
  // Noting a field renders nothing: it matters only once `fields` has changed.
  const [kept] = useState(() => new Map<string, Field>());

  const earlier = matched.filter === filter ? matched.names : new Set<string>();
  const shown = filter
    ? fields.filter((field) => earlier.has(field.fieldName) || matchesFilter(field, filter))
    : fields;
  if (matched.filter !== filter || shown.some(({ fieldName }) => !earlier.has(fieldName))) {
    setMatched({ filter, names: new Set(shown.map(({ fieldName }) => fieldName)) });
  }

  const keep = useCallback((field: Field) => void kept.set(field.fieldName, field), [kept]);
  const present = new Set(fields.map(({ fieldName }) => fieldName));
  const removed = [...kept.values()].filter(({ fieldName }) => !present.has(fieldName));
  return { shown, removed, keep };
}
