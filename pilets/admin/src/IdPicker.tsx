import { useQuery } from '@tanstack/react-query';
import { ComboBoxInput, type ComboBoxInputProps, type Option } from '@waystation/ui';
import { useState, type ReactNode } from 'react';

interface IdPickerProps extends Omit<ComboBoxInputProps, 'value' | 'onChange'> {
  value: string | undefined;
  onChange: (id: string | undefined) => void;
}

/** A combo box for an id that is kept in the URL. Its `search` has to find an option by its id, too. */
export function IdPicker({ value, onChange, ...props }: IdPickerProps): ReactNode {
  const [chosen, setChosen] = useState<Option | null>(null);
  const isKnown = chosen?.value === value;
  const { data: found } = useQuery({
    queryKey: ['picked', props.label, value],
    queryFn: () => props.search(value ?? ''),
    enabled: value !== undefined && !isKnown,
  });
  const option = isKnown ? chosen : found?.find((one) => one.value === value);

  function choose(next: Option | null): void {
    setChosen(next);
    onChange(next?.value);
  }

  return <ComboBoxInput {...props} value={option ?? null} onChange={choose} />;
}
