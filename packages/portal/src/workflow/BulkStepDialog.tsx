import { useQuery } from '@tanstack/react-query';
import {
  FormDialog,
  Muted,
  RadioGroupField,
  SelectField,
  TextAreaField,
  type Option,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import type { graphql } from '../graphql';
import { localeOption, localesQuery } from '../localesQuery';
import { usePermission } from '../viewer';

export type BulkRunInput = ReturnType<typeof graphql.scalar<'BulkRunInput'>>;

export type BulkTask = 'submit' | 'decide' | 'publish' | 'unpublish';

interface Task {
  verb: string;
  explanation: string;
  /** The first is chosen at the start. */
  steps: [Choice, ...Choice[]];
  question?: string;
  commentHelp?: string;
}

type Choice = Option & { value: BulkRunInput['step'] };

const tasks: Record<BulkTask, Task> = {
  submit: {
    verb: 'Submit',
    explanation:
      'Each is submitted for approval as it is now. Those with nothing new are left out.',
    steps: [{ value: 'SUBMIT', label: 'Submit' }],
    commentHelp: 'For the approvers.',
  },
  decide: {
    verb: 'Approve or reject',
    explanation: 'This goes for those that wait for approval, and publishes none.',
    question: 'Decision',
    steps: [
      { value: 'APPROVE', label: 'Approve' },
      { value: 'REJECT', label: 'Reject' },
    ],
    commentHelp: 'For the authors. A rejection needs one.',
  },
  publish: {
    verb: 'Publish',
    explanation: 'Each goes live as it is now. Any that is not ready is left out, and listed.',
    question: 'Where approval is required and missing',
    steps: [
      { value: 'PUBLISH', label: 'Leave it out' },
      { value: 'PUBLISH_DIRECTLY', label: 'Publish it without approval' },
    ],
  },
  unpublish: {
    verb: 'Unpublish',
    explanation: 'Visitors stop seeing them at once. Their drafts and versions are kept.',
    steps: [{ value: 'UNPUBLISH', label: 'Unpublish' }],
  },
};

interface BulkStepDialogProps {
  task: BulkTask;
  amount: string;
  hasLocales?: boolean;
  onSubmit: (input: BulkRunInput) => Promise<void>;
  onClose: () => void;
}

export function BulkStepDialog({
  task,
  amount,
  hasLocales,
  onSubmit,
  onClose,
}: BulkStepDialogProps): ReactNode {
  const { verb, explanation, steps, question, commentHelp } = tasks[task];
  const { data: locales = [] } = useQuery(localesQuery);
  const canSkip = usePermission('workflow.publish-directly');
  return (
    <FormDialog
      title={`${verb} ${amount}?`}
      submitLabel={({ step }) =>
        `${(task === 'decide' && steps.find(({ value }) => value === step)?.label) || verb} ${amount}`
      }
      tone={task === 'unpublish' ? 'danger' : undefined}
      initialValues={{ step: steps[0].value, locale: null, comment: '' }}
      {...{ onSubmit, onClose }}
    >
      <Muted>{explanation}</Muted>
      {hasLocales && locales.length > 1 && (
        <SelectField
          name="locale"
          label="Locale"
          help="No other locale changes."
          noneLabel="The source of each"
          options={locales.filter(({ isActive }) => isActive).map(localeOption)}
        />
      )}
      {question && (task !== 'publish' || canSkip) && (
        <RadioGroupField name="step" label={question} options={steps} />
      )}
      {commentHelp && <TextAreaField name="comment" label="Comment" help={commentHelp} rows={2} />}
    </FormDialog>
  );
}
