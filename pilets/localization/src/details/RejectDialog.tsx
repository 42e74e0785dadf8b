import { FormDialog, TextAreaField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { object, string } from 'yup';

interface RejectDialogProps {
  title: string;
  onReject: (note: string) => Promise<void>;
  onClose: () => void;
}

const schema = object({
  note: string()
    .matches(/\S/, 'Say what should change.')
    .required('Say what should change.')
    .max(2000, 'A reason can have at most 2,000 characters.'),
});

export function RejectDialog({ title, onReject, onClose }: RejectDialogProps): ReactNode {
  return (
    <FormDialog
      title={`Reject “${title}”`}
      submitLabel="Reject"
      initialValues={{ note: '' }}
      schema={schema}
      onSubmit={({ note }) => onReject(note)}
      onClose={onClose}
    >
      <TextAreaField
        name="note"
        label="Reason"
        help="The translator sees this below the text, which is kept."
        isRequired
        autoFocus
      />
    </FormDialog>
  );
}
