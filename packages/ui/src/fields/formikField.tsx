import { useField, useFormikContext } from 'formik';
import { useContext, type ComponentType, type ReactNode } from 'react';
import { ConflictNotice } from '../autosave/ConflictNotice';
import { Muted } from '../controls/Muted';
import type { InputProps } from './FieldFrame';
import styles from './fields.module.css';
import { FormContext } from './FormContext';

export type FieldProps<Props> = Omit<Props, 'value' | 'onChange' | 'error'> & { name: string };

function plainly(value: unknown): ReactNode {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  return [value ?? []].flat().join(', ') || <Muted>Empty</Muted>;
}

/**
 * Turns a controlled input into a field that finds its value, error and conflict in the form by
 * `name`. `show` draws one side of a conflict.
 *
 * @example const ColourField = formikField(ColourInput);
 */
export function formikField<Props extends Omit<InputProps<unknown>, 'onChange'>>(
  Input: ComponentType<Props>,
  show: (value: Props['value'], props: FieldProps<Props>) => ReactNode = plainly,
): ComponentType<FieldProps<Props>> {
  return function Field(props) {
    const { name, lang, dir = 'auto' } = props;
    const [{ value }, { error }, formik] = useField<Props['value']>(name);
    const { submitCount } = useFormikContext();
    const { isReadOnly, merging } = useContext(FormContext);
    // A message that came on leaving a field would move the button from under the click.
    const isErrorDue = merging || submitCount > 0;

    const bound = {
      ...props,
      value,
      error: isErrorDue ? error : undefined,
      isReadOnly: isReadOnly || props.isReadOnly,
      onChange: (next: Props['value']) => void formik.setValue(next),
      onBlur() {
        void formik.setTouched(true, false);
        props.onBlur?.();
      },
    } as unknown as Props;
    const side = (shown: Props['value']): ReactNode => (
      <div lang={lang} dir={dir}>
        {show(shown, props)}
      </div>
    );

    return (
      <div className={styles.bound}>
        <Input {...bound} />
        {merging && name in merging.conflicts && (
          <ConflictNotice
            mine={side(value)}
            theirs={side(merging.conflicts[name])}
            onResolve={(chosen) => merging.resolve(name, chosen)}
          />
        )}
      </div>
    );
  };
}
