import { FormikProvider, useFormik, useFormikContext } from 'formik';
import type { FormikErrors, FormikValues } from 'formik';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Schema } from 'yup';
import { Button } from '../controls/Button';
import { Notice } from '../controls/Notice';
import { errorMessage, RequestError } from '../RequestError';
import styles from './fields.module.css';
import { FormConflict } from './FormConflict';
import { FormContext } from './FormContext';
import { schemaErrors } from './schemaErrors';

export interface FormProps<Values> {
  initialValues: Values;
  schema?: Schema;
  /** A failure is shown at the fields that it names, or else above the form. */
  onSubmit: (values: Values) => unknown;
  children: ReactNode;
}

/** A Formik form that is sent with a `SubmitButton`, Enter or Ctrl-Enter. */
export function Form<Values extends FormikValues>({
  initialValues,
  schema,
  onSubmit,
  children,
}: FormProps<Values>): ReactNode {
  const element = useRef<HTMLFormElement>(null);
  const [failure, setFailure] = useState<string>();
  const [conflicts, setConflicts] = useState<FormikValues>();
  const formik = useFormik({
    initialValues,
    validateOnBlur: false,
    validate: (values) => schemaErrors(schema, values),
    async onSubmit(values, { setErrors }) {
      setFailure(undefined);
      setConflicts(undefined);
      try {
        await onSubmit(values);
      } catch (error) {
        if (error instanceof FormConflict) setConflicts(error.theirs);
        const fields = error instanceof RequestError ? error.fields : {};
        if (Object.keys(fields).some((field) => field in values)) {
          setErrors(fields as FormikErrors<Values>);
        } else {
          setFailure(errorMessage(error));
        }
      }
    },
  });

  const { isSubmitting, submitCount } = formik;
  useEffect(() => {
    if (isSubmitting || submitCount === 0) return;
    element.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [isSubmitting, submitCount]);

  function resolve(field: string, side: 'mine' | 'theirs'): void {
    const { [field]: theirs, ...others } = conflicts ?? {};
    if (side === 'theirs') void formik.setFieldValue(field, theirs);
    if (Object.keys(others).length === 0) setFailure(undefined);
    setConflicts(others);
  }

  function submit(event: { preventDefault: () => void; stopPropagation: () => void }): void {
    event.preventDefault();
    // React bubbles events out of a dialog, to the form that it was opened from.
    event.stopPropagation();
    if (!isSubmitting) void formik.submitForm();
  }

  function submitOnShortcut(event: KeyboardEvent): void {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) submit(event);
  }

  return (
    <FormikProvider value={formik}>
      <FormContext value={{ merging: conflicts && { conflicts, resolve } }}>
        <form
          ref={element}
          className={styles.form}
          noValidate
          onSubmit={submit}
          onKeyDown={submitOnShortcut}
        >
          {failure && <Notice tone="danger">{failure}</Notice>}
          {children}
        </form>
      </FormContext>
    </FormikProvider>
  );
}

export function SubmitButton({
  tone,
  isDisabled,
  children,
}: {
  tone?: 'danger';
  isDisabled?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <Button
      type="submit"
      variant={tone ?? 'primary'}
      isDisabled={isDisabled}
      isPending={useFormikContext().isSubmitting}
    >
      {children}
    </Button>
  );
}
