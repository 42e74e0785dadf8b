import { countGraphemes } from '@waystation/translation';
import type { ReactNode } from 'react';
import { Label, Text } from 'react-aria-components';
import styles from './fields.module.css';

/** What every input takes. */
export interface InputProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  onBlur?: () => void;
  onFocus?: () => void;
  name?: string;
  /** Shown below the input. */
  help?: ReactNode;
  error?: string;
  /** The language of the content, for spelling, fonts and screen readers. */
  lang?: string;
  dir?: 'ltr' | 'rtl' | 'auto';
  /** Keeps the label for screen readers only. */
  isLabelHidden?: boolean;
  isRequired?: boolean;
  isReadOnly?: boolean;
  isDisabled?: boolean;
  autoFocus?: boolean;
}

/** `true` counts characters as a reader does. A number also shows it as the limit. */
export type Counter = boolean | number;

type StateProp = 'name' | 'isRequired' | 'isReadOnly' | 'isDisabled' | 'onBlur' | 'onFocus';

/** The props that React Aria's field components have in common. */
export function ariaProps(props: Omit<InputProps<never>, 'value'>): Pick<
  InputProps<never>,
  StateProp
> & {
  className?: string;
  isInvalid: boolean;
  validationBehavior: 'aria';
} {
  const { name, isRequired, isReadOnly, isDisabled, onBlur, onFocus, error } = props;
  return {
    name,
    isRequired,
    isReadOnly,
    isDisabled,
    onBlur,
    onFocus,
    className: styles.field,
    isInvalid: Boolean(error),
    validationBehavior: 'aria',
  };
}

export interface FieldFrameProps extends Pick<
  InputProps<never>,
  'label' | 'help' | 'error' | 'isLabelHidden' | 'isRequired'
> {
  counter?: Counter;
  countedText?: string;
  /** For an input that React Aria does not label: the prefix of the ids to point at. */
  id?: string;
  children: ReactNode;
}

/** The label above an input, and the help, error and counter below it. */
export function FieldFrame({
  label,
  help,
  error,
  isLabelHidden,
  isRequired,
  counter,
  countedText = '',
  id,
  children,
}: FieldFrameProps): ReactNode {
  const count = counter ? countGraphemes(countedText) : 0;
  const hasLimit = typeof counter === 'number';
  const idOf = (part: string): { id?: string } => (id ? { id: `${id}-${part}` } : {});
  // With no React Aria field around it, a slot would be looked for in a dialog's, which lacks them.
  const Note = id ? 'span' : Text;
  return (
    <>
      <Label
        {...idOf('label')}
        className={isLabelHidden ? styles.hidden : styles.label}
        data-required={isRequired || undefined}
      >
        {label}
      </Label>
      {children}
      {Boolean(help || error || counter) && (
        <div className={styles.below}>
          <div {...idOf('notes')}>
            {error && (
              <Note slot="errorMessage" className={styles.error}>
                {error}
              </Note>
            )}
            {help && <Note slot="description">{help}</Note>}
          </div>
          {Boolean(counter) && (
            <span className={styles.counter} data-over={(hasLimit && count > counter) || undefined}>
              {hasLimit ? `${count} / ${counter}` : count}
            </span>
          )}
        </div>
      )}
    </>
  );
}
