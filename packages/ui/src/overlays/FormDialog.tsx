import { useFormikContext, type FormikValues } from 'formik';
import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Form, SubmitButton, type FormProps } from '../fields/Form';
import { Dialog, DialogFooter, type DialogProps } from './Dialog';

export interface FormDialogProps<Values> extends FormProps<Values>, Pick<DialogProps, 'size'> {
  title: string;
  /** A function lets it say what the present choices will do. */
  submitLabel: string | ((values: Values) => string);
  /** Whether submitting is ruled out for now. */
  isDisabled?: boolean;
  tone?: 'danger';
  /** Called on cancelling, and after a submit that succeeded. */
  onClose: () => void;
  /** A further button, at the footer's start. */
  extraAction?: ReactNode;
}

function Label<Values>({ label }: { label: FormDialogProps<Values>['submitLabel'] }): ReactNode {
  const { values } = useFormikContext<Values>();
  return typeof label === 'function' ? label(values) : label;
}

/**
 * A short form in a dialog, open for as long as it is rendered.
 *
 * @example
 * <FormDialog title="Add a node" submitLabel="Add" initialValues={{ label: '' }} onSubmit={add} onClose={close}>
 *   <TextField name="label" label="Label" autoFocus />
 * </FormDialog>
 */
export function FormDialog<Values extends FormikValues>({
  title,
  submitLabel,
  tone,
  size,
  isDisabled,
  onClose,
  onSubmit,
  extraAction,
  children,
  ...form
}: FormDialogProps<Values>): ReactNode {
  async function submit(values: Values): Promise<void> {
    if (isDisabled) return;
    await onSubmit(values);
    onClose();
  }

  return (
    <Dialog title={title} size={size} onClose={onClose}>
      <Form {...form} onSubmit={submit}>
        {children}
        <DialogFooter>
          {extraAction && <span>{extraAction}</span>}
          <Button onPress={onClose}>Cancel</Button>
          <SubmitButton tone={tone} isDisabled={isDisabled}>
            <Label label={submitLabel} />
          </SubmitButton>
        </DialogFooter>
      </Form>
    </Dialog>
  );
}
