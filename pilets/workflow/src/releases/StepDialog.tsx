import {
  errorCode,
  FormDialog,
  Muted,
  Notice,
  notify,
  RadioGroupField,
  TextAreaField,
} from '@waystation/ui';
import { useState, type ReactNode } from 'react';
import { ItemList } from './ItemList';
import type { Release } from './releasesApi';
import {
  loadReview,
  takeReleaseStep,
  type Item,
  type Review,
  type Step,
  type StepInput,
} from './reviewApi';

interface Wording {
  label: string;
  done: string;
  explanation: string;
  /** The states of the items that it is about. */
  states: Item['state'][];
  commentHelp?: string;
}

const published = {
  done: 'The release is live',
  explanation: 'All of this happens at once, or none of it does. You can roll it back afterwards.',
};

export const wordings: Record<Step, Wording> = {
  SUBMIT: {
    label: 'Submit for approval',
    done: 'Submitted for approval',
    explanation: 'Each is submitted as it is now. A later edit needs approval again.',
    states: ['NEEDS_APPROVAL', 'REJECTED'],
    commentHelp: 'For the approvers.',
  },
  APPROVE: {
    label: 'Approve',
    done: 'Approved',
    explanation: 'This approves those that you may approve, and publishes nothing.',
    states: ['SUBMITTED'],
    commentHelp: 'For the authors.',
  },
  REJECT: {
    label: 'Reject',
    done: 'Rejected',
    explanation: 'These go back to their authors.',
    states: ['SUBMITTED'],
    commentHelp: 'Say why, so that they can mend it.',
  },
  PUBLISH: { ...published, label: 'Publish release', states: ['READY'] },
  PUBLISH_DIRECTLY: {
    ...published,
    label: 'Publish without approval',
    states: ['READY', 'NEEDS_APPROVAL', 'SUBMITTED', 'REJECTED'],
  },
  ROLL_BACK: {
    label: 'Roll back',
    done: 'The release is rolled back',
    explanation:
      'Visitors get what was live before it, and what was new goes offline. No draft changes.',
    states: ['RELEASED', 'SUPERSEDED'],
  },
};

const laterWork = [
  { value: 'KEEP', label: 'Leave it as it is now' },
  { value: 'ROLL_BACK', label: 'Roll it back too' },
];

export interface OpenStep {
  step: Step;
  /** It holds still while the person reads it, and the step takes just this or fails. */
  review: Review;
}

type Values = Pick<StepInput, 'comment' | 'superseded'>;

export function StepDialog({
  release,
  step,
  onClose,
  ...opened
}: OpenStep & { release: Release; onClose: () => void }): ReactNode {
  const [review, setReview] = useState(opened.review);
  const { label, done, explanation, states, commentHelp } = wordings[step];
  const items = review.items.filter(({ state }) => states.includes(state));
  const hasLaterWork = items.some(({ state, link }) => state === 'SUPERSEDED' && link);

  async function submit({ comment, superseded }: Values): Promise<void> {
    try {
      const seen = { id: release.id, fingerprint: review.fingerprint };
      await takeReleaseStep(step, {
        ...seen,
        comment,
        superseded: hasLaterWork ? superseded : null,
      });
      notify({ title: done });
    } catch (error) {
      if (errorCode(error) === 'CONFLICT') setReview(await loadReview(release.id));
      throw error;
    }
  }

  return (
    <FormDialog<Values>
      title={`${label}: “${release.name}”`}
      size="wide"
      submitLabel={label}
      tone={step === 'ROLL_BACK' || step === 'PUBLISH_DIRECTLY' ? 'danger' : undefined}
      isDisabled={!review.steps.includes(step)}
      initialValues={{ comment: '', superseded: 'KEEP' }}
      onSubmit={submit}
      onClose={onClose}
    >
      <Muted>{explanation}</Muted>
      <ItemList releaseId={release.id} items={items} />
      {hasLaterWork && (
        <RadioGroupField name="superseded" label="What has changed since" options={laterWork} />
      )}
      {commentHelp && <TextAreaField name="comment" label="Comment" help={commentHelp} rows={2} />}
      {!review.steps.includes(step) && (
        <Notice tone="warning">The release has changed, and this cannot be done now.</Notice>
      )}
    </FormDialog>
  );
}
