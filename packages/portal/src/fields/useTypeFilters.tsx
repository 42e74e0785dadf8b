import { useQuery } from '@tanstack/react-query';
import { familyOf, fieldsOfType, type ContentKind, type Field } from '@waystation/content';
import { Button, type CustomFilterProps, type ExplorerFilter, type Optional } from '@waystation/ui';
import { ListFilter, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { contentTypesQuery } from './contentTypesQuery';
import { describeFilter, parseFieldFilters, type FieldFilter } from './fieldFilter';
import { FieldFilterDialog } from './FieldFilterDialog';

function FieldFilters({
  fields: [first, ...others],
  value,
  onChange,
}: CustomFilterProps & { fields: readonly Field[] }): ReactNode {
  const [isAdding, setAdding] = useState(false);
  const filters = parseFieldFilters(value);
  const set = (next: FieldFilter[]): void =>
    onChange(next.length > 0 ? JSON.stringify(next) : undefined);
  if (!first) return null;

  return (
    <>
      {filters.map((filter, index) => {
        const field = [first, ...others].find(({ key }) => key === filter.key);
        const text = field ? describeFilter(field, filter) : filter.key;
        return (
          <Button
            key={index}
            icon={<X />}
            aria-label={`Remove the filter ${text}`}
            onPress={() => set(filters.toSpliced(index, 1))}
          >
            {text}
          </Button>
        );
      })}
      <Button variant="quiet" icon={<ListFilter />} onPress={() => setAdding(true)}>
        Field
      </Button>
      {isAdding && (
        <FieldFilterDialog
          fields={[first, ...others]}
          onAdd={(filter) => set([...filters, filter])}
          onClose={() => setAdding(false)}
        />
      )}
    </>
  );
}

/**
 * An Explorer's filters `type` and `fields`. Read the second with `parseFieldFilters`.
 *
 * @example <Explorer filters={useTypeFilters('page')} toFilter={({ type, fields }) => ({ type, fields: parseFieldFilters(fields) })} />
 */
export function useTypeFilters(kind: ContentKind): Optional<ExplorerFilter>[] {
  const { data = [] } = useQuery(contentTypesQuery);
  const types = data.filter((type) => type.kind === kind);

  function fieldsFor(key: string = kind): Field[] {
    const all = familyOf(types, key)
      .reverse()
      .flatMap((one) => fieldsOfType(types, one));
    return [...new Map(all.map((field) => [field.key, field])).values()];
  }

  return [
    types.length !== 1 && {
      name: 'type',
      label: 'Type',
      options: types
        .filter(({ parent }) => parent)
        .map(({ key, name }) => ({ value: key, label: name })),
    },
    {
      name: 'fields',
      render: (props) => <FieldFilters {...props} fields={fieldsFor(props.values.type)} />,
    },
  ];
}
