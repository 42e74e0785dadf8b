import { FormikProvider, useFormik, type FormikErrors, type FormikValues } from 'formik';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import styles from '../fields/fields.module.css';
import { FormContext } from '../fields/FormContext';
import { fieldsOf } from './Draft';
import { SaveFailure } from './SaveFailure';
import type { Autosave } from './useAutosave';

export interface AutosaveFormProps<Values extends object> {
  autosave: Autosave<Values>;
  isReadOnly?: boolean;
  children: ReactNode;
}

/**
 * A Formik form over a draft. Its fields show their own errors and conflicts.
 *
 * @example <AutosaveForm autosave={draft}><TextField name="label" label="Label" /></AutosaveForm>
 */
export function AutosaveForm<Values extends FormikValues>({
  autosave,
  isReadOnly,
  children,
}: AutosaveFormProps<Values>): ReactNode {
  const { values, errors, conflicts, failure, edit, flush, resolve } = autosave;
  const formik = useFormik({
    initialValues: values,
    validateOnChange: false,
    validateOnBlur: false,
    onSubmit: flush,
  });
  const { values: typed, setFieldValue, setErrors } = formik;

  // Each side passes on only the fields that changed on it, so neither undoes the other.
  const seen = useRef({ typed, values });
  useLayoutEffect(() => {
    const before = seen.current;
    seen.current = { typed, values };
    for (const field of fieldsOf({ ...values, ...typed })) {
      if (Object.is(typed[field], values[field])) continue;
      if (!Object.is(typed[field], before.typed[field])) {
        edit({ [field]: typed[field] } as Partial<Values>);
      } else if (!Object.is(values[field], before.values[field])) {
        void setFieldValue(field, values[field]);
      }
    }
  }, [typed, values, edit, setFieldValue]);
  useLayoutEffect(() => setErrors(errors as FormikErrors<Values>), [errors, setErrors]);

  return (
    <FormikProvider value={formik}>
      <FormContext value={{ isReadOnly, merging: { conflicts, resolve } }}>
        <div className={styles.form}>
          {children}
          {failure && (
            <div className={styles.failure}>
              <SaveFailure reason={failure} onRetry={flush} />
            </div>
          )}
        </div>
      </FormContext>
    </FormikProvider>
  );
}
