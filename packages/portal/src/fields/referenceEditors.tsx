import { ComboBoxInput, FieldGroup, IconButton, Stack } from '@waystation/ui';
import { ArrowUp, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { searchPages } from '../searchPages';
import { usePageTitle } from '../usePageTitle';
import type { FieldEditorProps } from './fieldEditors';

export function ReferenceEditor({
  value,
  onChange,
  ...input
}: Omit<FieldEditorProps<string>, 'settings'>): ReactNode {
  const label = usePageTitle(value);
  return (
    <ComboBoxInput
      {...input}
      placeholder="Search pages…"
      search={searchPages}
      value={value ? { value, label } : null}
      onChange={(page) => onChange(page?.value)}
    />
  );
}

interface ReferenceLineProps {
  id: string;
  onMoveUp?: () => void;
  onRemove?: () => void;
}

function ReferenceLine({ id, onMoveUp, onRemove }: ReferenceLineProps): ReactNode {
  const title = usePageTitle(id);
  return (
    <Stack direction="row" justify="space-between">
      <bdi>{title}</bdi>
      {onRemove && (
        <Stack direction="row" gap={0}>
          <IconButton
            label={`Move ${title} up`}
            icon={<ArrowUp />}
            size="small"
            isDisabled={!onMoveUp}
            onPress={onMoveUp}
          />
          <IconButton label={`Remove ${title}`} icon={<X />} size="small" onPress={onRemove} />
        </Stack>
      )}
    </Stack>
  );
}

export function ReferencesEditor({
  value: ids = [],
  onChange,
  ...input
}: FieldEditorProps<string[]>): ReactNode {
  const without = (id: string): string[] => ids.filter((other) => other !== id);
  return (
    <FieldGroup {...input}>
      {ids.map((id, index) => (
        <ReferenceLine
          key={id}
          id={id}
          onMoveUp={index > 0 ? () => onChange(without(id).toSpliced(index - 1, 0, id)) : undefined}
          onRemove={input.isReadOnly ? undefined : () => onChange(without(id))}
        />
      ))}
      <ComboBoxInput
        label={`Add to ${input.label}`}
        isLabelHidden
        isReadOnly={input.isReadOnly}
        placeholder="Add a page…"
        search={searchPages}
        value={null}
        onChange={(page) => page && !ids.includes(page.value) && onChange([...ids, page.value])}
      />
    </FieldGroup>
  );
}
