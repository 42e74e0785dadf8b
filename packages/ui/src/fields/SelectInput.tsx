import { ChevronDown } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { Button, Select, SelectValue } from 'react-aria-components';
import { ariaProps, FieldFrame, type InputProps } from './FieldFrame';
import styles from './fields.module.css';
import { formikField } from './formikField';
import { labelsOf, OptionList, type Option } from './OptionList';

export interface SelectInputProps extends InputProps<string | null> {
  options: readonly Option[];
  placeholder?: string;
  /** Adds a first option with this label, which stands for null. */
  noneLabel?: string;
  /** `filter` is a compact button with the label inside, for a row of filters. */
  variant?: 'field' | 'filter';
}

const none = '\0none';

export function SelectInput(props: SelectInputProps): ReactNode {
  const { label, value, onChange, noneLabel, placeholder = 'Choose…', variant } = props;
  const id = useId();
  const isFilter = variant === 'filter';
  const options = noneLabel ? [{ value: none, label: noneLabel }, ...props.options] : props.options;
  return (
    <Select
      {...ariaProps(props)}
      isDisabled={props.isDisabled || props.isReadOnly}
      autoFocus={props.autoFocus}
      value={value ?? (noneLabel ? none : null)}
      onChange={(key) => onChange(key === none || key === null ? null : String(key))}
    >
      <FieldFrame {...props} isLabelHidden={props.isLabelHidden || isFilter}>
        <Button
          className={`${styles.input} ${styles.select}`}
          {...(isFilter && { 'aria-labelledby': `${id}-label ${id}-value` })}
          data-variant={variant}
          data-chosen={value !== null || undefined}
        >
          {isFilter && (
            <span id={`${id}-label`} className={styles.filterLabel}>
              {label}
            </span>
          )}{' '}
          <SelectValue id={`${id}-value`} lang={props.lang} dir={props.dir}>
            {({ selectedText }) => selectedText || value || placeholder}
          </SelectValue>
          <ChevronDown />
        </Button>
      </FieldFrame>
      <OptionList options={options} />
    </Select>
  );
}

/** @example <SelectField name="locale" label="Locale" options={[{ value: 'de', label: 'German' }]} /> */
export const SelectField = formikField(SelectInput, (value, { options }) =>
  labelsOf([value], options),
);
