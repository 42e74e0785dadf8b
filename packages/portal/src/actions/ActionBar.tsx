import { useQuery } from '@tanstack/react-query';
import {
  ActionButton,
  Button,
  errorMessage,
  Menu,
  Notice,
  type Action,
  type Optional,
} from '@waystation/ui';
import { Ellipsis, RotateCw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { WorkflowNotices } from '../workflow/WorkflowNotices';
import { refreshWorkflow, workflowQuery, type WorkflowSubject } from '../workflow/workflowQuery';
import { useArrangedActions } from './actionRegistry';
import type { ActionContext, BarAction } from './actionTypes';
import { useIsAhead } from './useIsAhead';

export interface ActionBarProps {
  subject: WorkflowSubject;
  /** The station's own. Pilets add to them, and arrange them. */
  actions: (context: ActionContext) => readonly Optional<BarAction>[];
  /**
   * For a bar that is one row: the names that stay buttons beside the primary action. The station
   * then finds a place for `WorkflowNotices`.
   */
  row?: readonly string[];
  /** Told of each action that runs. */
  onAction?: (name: string) => void;
}

/**
 * Where a subject stands, and what the viewer can do with it now. It is a station's `actionBar`.
 *
 * @example
 * <ActionBar subject={{ type: 'document', id, title }}
 *   actions={({ workflow }) => [publishAction(workflow, { label: 'Publish', onAction: publish })]} />
 */
export function ActionBar(props: ActionBarProps): ReactNode {
  // A dialog that is open must never come to be about another subject.
  return <SubjectBar key={`${props.subject.id} ${props.subject.locale}`} {...props} />;
}

function SubjectBar({ subject, actions: own, row, onAction }: ActionBarProps): ReactNode {
  const { data, error, refetch } = useQuery(workflowQuery(subject));
  const isAhead = useIsAhead(subject.id);
  const workflow = data && { ...data, hasChanges: data.hasChanges || isAhead };
  const actions = useArrangedActions(workflow && { subject, workflow }, own);
  const [opened, setOpened] = useState<BarAction>();

  function runnable(action: BarAction): Action {
    return {
      ...action,
      async onAction() {
        onAction?.(action.name);
        try {
          await action.onAction?.();
        } finally {
          if (!action.renderDialog && !action.redirectTo) await refreshWorkflow(subject.id);
        }
        if (action.renderDialog) setOpened(action);
      },
    };
  }

  function close(): void {
    setOpened(undefined);
    void refreshWorkflow(subject.id);
  }

  if (!workflow && error) {
    const retry = (
      <ActionButton
        label="Load actions again"
        icon={<RotateCw />}
        unsavedWork="ignore"
        onAction={refetch}
      />
    );
    return (
      <>
        {!row && <Notice tone="warning">{errorMessage(error)}</Notice>}
        {retry}
      </>
    );
  }

  const buttons = actions.filter(
    ({ name, place, isPrimary }) => place === 'bar' && (isPrimary || (row?.includes(name) ?? true)),
  );
  const items = actions.filter((action) => !buttons.includes(action));
  // What was typed into a dialog outlasts someone else's step that takes its action away.
  const shown = actions.find(({ name }) => name === opened?.name) ?? opened;

  return (
    <>
      {!row && <WorkflowNotices subject={subject} />}
      {(row ? buttons.toReversed() : buttons).map((action) => (
        <ActionButton key={action.name} {...runnable(action)} />
      ))}
      {items.length > 0 && (
        <Menu
          label="More actions"
          trigger={row ? undefined : <Button icon={<Ellipsis />}>More actions</Button>}
          actions={items.map(runnable)}
        />
      )}
      {shown?.renderDialog?.(close)}
    </>
  );
}
