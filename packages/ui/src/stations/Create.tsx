import type { FormikValues } from 'formik';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { discardUnsavedWork } from '../autosave/unsavedWork';
import { useKeptForm } from '../autosave/useKeptForm';
import { LinkButton } from '../controls/Button';
import { Stack } from '../controls/Stack';
import { Form, SubmitButton, type FormProps } from '../fields/Form';
import { Station } from './Station';

export interface CreateProps<Values, Created> extends Omit<FormProps<Values>, 'onSubmit'> {
  title: string;
  submitLabel?: string;
  create: (values: Values) => Promise<Created>;
  /** Where to go afterwards: as a rule, the new entity's Details. */
  redirectTo: (created: Created) => string;
  cancelHref: string;
}

/**
 * The station that makes an entity from the few fields it cannot do without.
 *
 * @example
 * <Create title="New note" initialValues={{ title: '' }} create={createNote}
 *   redirectTo={({ id }) => `/notes/${id}`} cancelHref="/notes">
 *   <TextField name="title" label="Title" autoFocus />
 * </Create>
 */
export function Create<Values extends FormikValues, Created>({
  title,
  submitLabel = 'Create',
  create,
  redirectTo,
  cancelHref,
  children,
  ...form
}: CreateProps<Values, Created>): ReactNode {
  const navigate = useNavigate();

  async function submit(values: Values): Promise<void> {
    const created = await create(values);
    discardUnsavedWork();
    // Replaced, so that Back leads to the list and not to an empty form.
    await navigate(redirectTo(created), { replace: true });
  }

  return (
    <Station title={title} width="form">
      <Form {...form} onSubmit={submit}>
        <KeepWhileFilled />
        {children}
        <Stack direction="row">
          <SubmitButton>{submitLabel}</SubmitButton>
          <LinkButton variant="quiet" href={cancelHref}>
            Cancel
          </LinkButton>
        </Stack>
      </Form>
    </Station>
  );
}

function KeepWhileFilled(): null {
  useKeptForm();
  return null;
}
