import { useQuery } from '@tanstack/react-query';
import { usePermission, usePresence, useRouteParam } from '@waystation/portal';
import { Details, RelativeTime, SwitchField, type Action, type Optional } from '@waystation/ui';
import { Check, Eye, Inbox, Send, Trash2, Undo2, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ReleaseBadge, releaseStates } from './badges';
import { paths, previewPath } from './paths';
import { ReleaseFields, releaseSchema } from './ReleaseFields';
import { canBePreviewed, ReleaseItems } from './ReleaseItems';
import { deleteRelease, releaseQuery, updateRelease, type Release } from './releasesApi';
import { loadReview, reviewQuery, type Step } from './reviewApi';
import { StepDialog, wordings, type OpenStep } from './StepDialog';

const icons: Record<Step, ReactNode> = {
  SUBMIT: <Inbox />,
  APPROVE: <Check />,
  REJECT: <X />,
  PUBLISH: <Send />,
  PUBLISH_DIRECTLY: <Send />,
  ROLL_BACK: <Undo2 />,
};

function deleteAction({ id, name, state }: Release): Action {
  const consequence =
    state === 'PUBLISHED'
      ? 'What it published stays live, and can no longer be rolled back as one.'
      : 'The drafts in it stay as they are.';
  return {
    label: 'Delete',
    icon: <Trash2 />,
    tone: 'danger',
    confirm: {
      title: `Delete “${name}”?`,
      message: consequence,
      confirmLabel: 'Delete',
      tone: 'danger',
    },
    onAction: () => deleteRelease(id),
    unsavedWork: 'discard',
    doneMessage: 'Release deleted',
    redirectTo: paths.explorer,
  };
}

export function ReleaseDetails(): ReactNode {
  const id = useRouteParam('releaseId');
  const canEdit = usePermission('releases.edit');
  const canPublish = usePermission('releases.publish');
  const { data: release } = useQuery(releaseQuery(id));
  const { data: review } = useQuery({ ...reviewQuery(id), enabled: Boolean(release) });
  const [opened, setOpened] = useState<OpenStep>();
  usePresence({ topic: 'releases', id });

  const steps = review?.steps ?? [];
  const primary = steps.find((step) => ['SUBMIT', 'APPROVE', 'PUBLISH'].includes(step));
  const stepAction = (step: Step): Action => ({
    label: wordings[step].label,
    icon: icons[step],
    isPrimary: step === primary,
    onAction: async () => setOpened({ step, review: await loadReview(id) }),
  });

  function actionsOf(shown: Release): Optional<Action>[] {
    const isOpen = shown.state !== 'PUBLISHED';
    const awaitsPublishing =
      isOpen && canPublish && !steps.some((step) => step.startsWith('PUBLISH'));
    return [
      ...steps.map(stepAction),
      awaitsPublishing && { ...stepAction('PUBLISH'), isDisabled: true },
      isOpen && {
        label: 'Preview',
        icon: <Eye />,
        href: previewPath(id, review?.items.find(canBePreviewed)),
      },
      canEdit && deleteAction(shown),
    ];
  }

  return (
    <>
      <Details
        noun="release"
        query={releaseQuery(id)}
        title={({ name }) => name}
        subtitle={({ state }) => <ReleaseBadge state={state} />}
        values={({ name, description, allowUnapproved }) => ({
          name,
          description,
          allowUnapproved,
        })}
        schema={releaseSchema}
        save={(changes, baseRevision) => updateRelease({ id, baseRevision, ...changes })}
        isReadOnly={!canEdit}
        actions={actionsOf}
        facts={({ state, stateSince, stateBy, createdBy }) => [
          {
            label: state === 'DRAFT' ? 'Created' : releaseStates[state][0],
            value: <RelativeTime value={stateSince} />,
          },
          { label: 'By', value: state === 'DRAFT' ? null : stateBy },
          { label: 'Created by', value: createdBy },
        ]}
      >
        {({ state }) => (
          <>
            <ReleaseFields />
            <ReleaseItems id={id} canChange={canEdit && state !== 'PUBLISHED'} />
            {state !== 'PUBLISHED' && (
              <SwitchField
                name="allowUnapproved"
                label="Show the source where a translation is not approved"
                help="Otherwise such a page holds the release up."
              />
            )}
          </>
        )}
      </Details>
      {opened && release && (
        <StepDialog release={release} {...opened} onClose={() => setOpened(undefined)} />
      )}
    </>
  );
}
