import { useId, type ReactNode } from 'react';
import { Checkbox, CheckboxGroup, Radio, RadioGroup, Switch } from 'react-aria-components';
import styles from './choices.module.css';
import { ariaProps, FieldFrame, type InputProps } from './FieldFrame';
import fields from './fields.module.css';
import { formikField } from './formikField';
import { labelsOf, type Option } from './OptionList';

interface ChoiceProps {
  mark?: string;
  label: string;
  description?: string;
}

function Choice({ mark, label, description }: ChoiceProps): ReactNode {
  return (
    <>
      <span className={mark} />
      <span className={fields.optionText}>
        {label}
        {description && <span slot="description">{description}</span>}
      </span>
    </>
  );
}

function Toggle({
  as: Control,
  mark,
  ...props
}: InputProps<boolean> & { as: typeof Checkbox | typeof Switch; mark?: string }): ReactNode {
  const { label, value, help, error, isLabelHidden } = props;
  const { name, onChange, onBlur, onFocus, isDisabled, isReadOnly, autoFocus } = props;
  const notesId = useId();
  return (
    <div className={fields.field} lang={props.lang} dir={props.dir}>
      <Control
        {...{ name, onChange, onBlur, onFocus, isDisabled, isReadOnly, autoFocus }}
        className={styles.choice}
        isSelected={value}
        aria-label={isLabelHidden ? label : undefined}
        aria-describedby={help || error ? notesId : undefined}
      >
        {isLabelHidden ? <span className={mark} /> : <Choice mark={mark} label={label} />}
      </Control>
      {(help || error) && (
        <div id={notesId} className={styles.notes}>
          {error && <div className={fields.error}>{error}</div>}
          {help}
        </div>
      )}
    </div>
  );
}

export function CheckboxInput(props: InputProps<boolean>): ReactNode {
  return <Toggle {...props} as={Checkbox} mark={styles.box} />;
}

export function SwitchInput(props: InputProps<boolean>): ReactNode {
  return <Toggle {...props} as={Switch} mark={styles.switch} />;
}

export interface CheckboxGroupInputProps extends InputProps<string[]> {
  options: readonly Option[];
}

export function CheckboxGroupInput(props: CheckboxGroupInputProps): ReactNode {
  return (
    <CheckboxGroup {...ariaProps(props)} value={props.value} onChange={props.onChange}>
      <FieldFrame {...props}>
        <div className={styles.group} lang={props.lang} dir={props.dir}>
          {props.options.map(({ value, isDisabled, ...text }) => (
            <Checkbox key={value} value={value} isDisabled={isDisabled} className={styles.choice}>
              <Choice {...text} mark={styles.box} />
            </Checkbox>
          ))}
        </div>
      </FieldFrame>
    </CheckboxGroup>
  );
}

export interface RadioGroupInputProps extends InputProps<string> {
  options: readonly Option[];
}

export function RadioGroupInput(props: RadioGroupInputProps): ReactNode {
  return (
    <RadioGroup {...ariaProps(props)} value={props.value} onChange={props.onChange}>
      <FieldFrame {...props}>
        <div className={styles.group} lang={props.lang} dir={props.dir}>
          {props.options.map(({ value, isDisabled, ...text }) => (
            <Radio key={value} value={value} isDisabled={isDisabled} className={styles.choice}>
              <Choice {...text} mark={styles.radio} />
            </Radio>
          ))}
        </div>
      </FieldFrame>
    </RadioGroup>
  );
}

export interface SegmentedInputProps<Value extends string> extends InputProps<Value> {
  options: readonly { value: Value; label: string }[];
}

/** A choice of a few short words, side by side. */
export function SegmentedInput<Value extends string>(props: SegmentedInputProps<Value>): ReactNode {
  return (
    <RadioGroup
      {...ariaProps(props)}
      orientation="horizontal"
      value={props.value}
      onChange={(value) => props.onChange(value as Value)}
    >
      <FieldFrame {...props}>
        <div className={styles.segments}>
          {props.options.map(({ value, label }) => (
            <Radio key={value} value={value} className={styles.segment}>
              {label}
            </Radio>
          ))}
        </div>
      </FieldFrame>
    </RadioGroup>
  );
}

export const CheckboxField = formikField(CheckboxInput);
export const SwitchField = formikField(SwitchInput);
export const CheckboxGroupField = formikField(CheckboxGroupInput, (values, { options }) =>
  labelsOf(values, options),
);
export const RadioGroupField = formikField(RadioGroupInput, (value, { options }) =>
  labelsOf([value], options),
);
