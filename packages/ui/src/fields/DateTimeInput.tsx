import { useState, type ReactNode } from 'react';
import { Input, TextField } from 'react-aria-components';
import { ariaProps, FieldFrame, type InputProps } from './FieldFrame';
import styles from './fields.module.css';
import { formikField } from './formikField';

function toLocal(instant: string | null): string {
  const date = new Date(instant ?? NaN);
  date.setMinutes(date.getMinutes() - date.getTimezoneOffset());
  return date.toJSON()?.slice(0, 16) ?? '';
}

function toInstant(local: string): string | null {
  return new Date(local).toJSON();
}

/** An instant in ISO 8601 form, shown in the browser's time zone. */
export function DateTimeInput(props: InputProps<string | null>): ReactNode {
  const { value, onChange, autoFocus } = props;
  // A year passes through 0002 and 0020 while it is typed, and must come back as it went.
  const [typed, setTyped] = useState('');

  function change(local: string): void {
    setTyped(local);
    onChange(toInstant(local));
  }

  return (
    <TextField
      {...ariaProps(props)}
      type="datetime-local"
      value={toInstant(typed) === value ? typed : toLocal(value)}
      onChange={change}
      autoFocus={autoFocus}
    >
      <FieldFrame {...props}>
        <Input className={`${styles.input} ${styles.dateTime}`} max="9999-12-31T23:59" />
      </FieldFrame>
    </TextField>
  );
}

export const DateTimeField = formikField(DateTimeInput, (value) =>
  value
    ? new Date(value).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' })
    : 'Empty',
);
