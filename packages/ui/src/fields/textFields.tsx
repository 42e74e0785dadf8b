import { Search, X } from 'lucide-react';
import { useState, type KeyboardEventHandler, type ReactNode, type Ref } from 'react';
import * as Aria from 'react-aria-components';
import { Button } from '../controls/Button';
import { ariaProps, FieldFrame, type Counter, type InputProps } from './FieldFrame';
import styles from './fields.module.css';
import { formikField } from './formikField';

interface TypedInputProps extends InputProps<string> {
  placeholder?: string;
  counter?: Counter;
  onKeyDown?: KeyboardEventHandler;
}

export interface TextInputProps extends TypedInputProps {
  type?: 'text' | 'password' | 'email' | 'url';
  autoComplete?: string;
  ref?: Ref<HTMLInputElement>;
}

export function TextInput(props: TextInputProps): ReactNode {
  const { value, onChange, type, autoComplete = 'off', autoFocus, dir = 'auto' } = props;
  return (
    <Aria.TextField {...ariaProps(props)} {...{ value, onChange, type, autoComplete, autoFocus }}>
      <FieldFrame {...props} countedText={value}>
        <Aria.Input {...contentProps(props)} ref={props.ref} dir={dir} className={styles.input} />
      </FieldFrame>
    </Aria.TextField>
  );
}

export interface TextAreaInputProps extends TypedInputProps {
  /** The least height. It grows with its text. */
  rows?: number;
  ref?: Ref<HTMLTextAreaElement>;
}

export function TextAreaInput(props: TextAreaInputProps): ReactNode {
  const { value, onChange, autoFocus, rows = 3, dir = 'auto' } = props;
  return (
    <Aria.TextField {...ariaProps(props)} {...{ value, onChange, autoFocus }}>
      <FieldFrame {...props} countedText={value}>
        <div className={styles.growing} data-text={value} lang={props.lang}>
          <Aria.TextArea
            {...contentProps(props)}
            {...{ rows, dir }}
            ref={props.ref}
            className={styles.input}
          />
        </div>
      </FieldFrame>
    </Aria.TextField>
  );
}

function contentProps({
  lang,
  placeholder,
  onKeyDown,
}: TypedInputProps): Pick<TypedInputProps, 'lang' | 'placeholder' | 'onKeyDown'> {
  return { lang, placeholder, onKeyDown };
}

export interface NumberInputProps extends InputProps<number | null> {
  placeholder?: string;
}

function parseNumber(text: string): number | null {
  // NFKC reads the full-width digits that East Asian keyboards type.
  const plain = text.normalize('NFKC').trim();
  if (plain === '') return null;
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}

/**
 * Empty is null, and text that is no number is `NaN`, which a Yup `number()` refuses. It never
 * rounds or clamps, since that would save a value that nobody typed.
 */
export function NumberInput(props: NumberInputProps): ReactNode {
  const { value, onChange, autoFocus, placeholder } = props;
  const [typed, setTyped] = useState('');
  const text = Object.is(parseNumber(typed), value) ? typed : String(value ?? '');

  function change(next: string): void {
    setTyped(next);
    onChange(parseNumber(next));
  }

  return (
    <Aria.TextField
      {...ariaProps(props)}
      value={text}
      onChange={change}
      autoFocus={autoFocus}
      inputMode="decimal"
      autoComplete="off"
    >
      <FieldFrame {...props}>
        <Aria.Input className={`${styles.input} ${styles.number}`} placeholder={placeholder} />
      </FieldFrame>
    </Aria.TextField>
  );
}

export interface SearchInputProps extends Pick<InputProps<string>, 'label' | 'value' | 'onChange'> {
  onKeyDown?: KeyboardEventHandler;
  ref?: Ref<HTMLInputElement>;
}

export function SearchInput({ label, ref, onKeyDown, ...props }: SearchInputProps): ReactNode {
  return (
    <Aria.SearchField {...props} className={styles.search} aria-label={label}>
      <Search />
      <Aria.Input {...{ ref, onKeyDown }} className={styles.input} placeholder={label} dir="auto" />
      {props.value && <Button variant="quiet" size="small" icon={<X />} />}
    </Aria.SearchField>
  );
}

/** @example <TextField name="title" label="Title" counter={100} isRequired /> */
export const TextField = formikField(TextInput);
export const TextAreaField = formikField(TextAreaInput);
export const NumberField = formikField(NumberInput);
