import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ChevronDown } from 'lucide-react';
import { use, useEffect, useEffectEvent, useId, useState, type ReactNode } from 'react';
import { ComboBox, ComboBoxStateContext, Group, Input } from 'react-aria-components';
import { Button } from '../controls/Button';
import { errorMessage } from '../RequestError';
import { useDebounced } from '../useDebounced';
import { ariaProps, FieldFrame, type InputProps } from './FieldFrame';
import styles from './fields.module.css';
import { formikField } from './formikField';
import { OptionList, type Option } from './OptionList';

/** The value is the whole option, so that its label shows without a search. */
export interface ComboBoxInputProps extends InputProps<Option | null> {
  /** Finds the options for what was typed, which may be nothing yet. */
  search: (text: string) => Promise<readonly Option[]>;
  placeholder?: string;
}

/** Picks one of many things by searching the server. Emptying it clears the value. */
export function ComboBoxInput(props: ComboBoxInputProps): ReactNode {
  const { value, onChange, search, placeholder = 'Search…', lang, dir = 'auto' } = props;
  const [typed, setTyped] = useState<string>();
  const [isOpen, setOpen] = useState(false);
  const [choices, setChoices] = useState(0);
  const text = useDebounced(typed ?? '');
  const found = useQuery({
    queryKey: ['combo-box', useId(), text],
    queryFn: () => search(text),
    enabled: isOpen,
    placeholderData: keepPreviousData,
  });
  // Of the options for earlier text, only those that still fit stay, since Enter may take the first.
  const isBehind = found.isPlaceholderData || text !== (typed ?? '');
  const fits = ({ label }: Option): boolean =>
    label.toLowerCase().includes(typed?.toLowerCase() ?? '');
  const options = (isBehind ? found.data?.filter(fits) : found.data) ?? [];
  const noOptions =
    isBehind || found.isPending || found.isFetching ? 'Searching…' : 'Nothing found';

  function choose(key: string | number | null): void {
    const chosen = options.find((option) => option.value === key);
    if (chosen && chosen.value !== value?.value) onChange(chosen);
    if (chosen) setChoices(choices + 1);
    setTyped(undefined);
  }

  function type(next: string): void {
    setTyped(next);
    if (next === '' && value) onChange(null);
  }

  return (
    <ComboBox
      {...ariaProps(props)}
      items={options}
      value={value?.value ?? null}
      onChange={choose}
      inputValue={typed ?? value?.label ?? ''}
      onInputChange={type}
      onOpenChange={setOpen}
      menuTrigger="manual"
      allowsEmptyCollection
    >
      <FieldFrame {...props}>
        <Group className={styles.comboBox}>
          <Input
            {...{ placeholder, lang, dir }}
            className={styles.input}
            autoFocus={props.autoFocus}
          />
          <Button variant="quiet" size="small" icon={<ChevronDown />} />
        </Group>
      </FieldFrame>
      <OptionList
        options={options}
        emptyText={found.error ? errorMessage(found.error) : noOptions}
      />
      <OpenAndClose typed={typed} choices={choices} />
    </ComboBox>
  );
}

/**
 * Typing opens the list, and a choice closes it. Left to itself, React Aria would also open it for a
 * label that arrives late, and leave it open for an owner that collects choices and keeps no value.
 */
function OpenAndClose({ typed, choices }: { typed?: string; choices: number }): null {
  const state = use(ComboBoxStateContext);
  const open = useEffectEvent(() => state?.open(null, 'input'));
  const close = useEffectEvent(() => state?.setOpen(false));
  useEffect(() => close(), [choices]);
  useEffect(() => {
    if (typed !== undefined) open();
  }, [typed]);
  return null;
}

/** @example <ComboBoxField name="page" label="Page" search={searchPages} /> */
export const ComboBoxField = formikField(ComboBoxInput, (option) => option?.label ?? 'None');
