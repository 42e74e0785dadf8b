import type { FormikValues } from 'formik';
import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Form, SubmitButton, type FormProps } from '../fields/Form';
import { Dialog, DialogFooter } from './Dialog';

export interface FormDialogProps<Values> extends FormProps<Values> {
  title: string;
  submitLabel: string;
  tone?: 'danger';
  /** Called on cancelling, and after a submit that succeeded. */
  onClose: () => void;
  /** A further button, at the footer's start. */
  extraAction?: ReactNode;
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
  onClose,
  onSubmit,
  extraAction,
  children,
  ...form
}: FormDialogProps<Values>): ReactNode {
  async function submit(values: Values): Promise<void> {
    await onSubmit(values);
    onClose();
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <Form {...form} onSubmit={submit}>
        {children}
        <DialogFooter>
          {extraAction && <span>{extraAction}</span>}
          <Button onPress={onClose}>Cancel</Button>
          <SubmitButton tone={tone}>{submitLabel}</SubmitButton>
        </DialogFooter>
      </Form>
    </Dialog>
  );
}
