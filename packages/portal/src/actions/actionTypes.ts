import type { Action, Optional } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { Disposer } from '../piletApi';
import type { Workflow, WorkflowSubject } from '../workflow/workflowQuery';

/** What the action bar is showing. */
export interface ActionContext {
  subject: WorkflowSubject;
  workflow: Workflow;
}

export interface OfferedAction extends Action {
  /** A button on the bar, or an item under "More actions", which is the default. */
  place?: 'bar' | 'menu';
  /** Opens a dialog, after any `onAction`. It stays until it calls `close`. */
  renderDialog?: (close: () => void) => ReactNode;
}

export interface BarAction extends OfferedAction {
  /** What pilets arrange or replace it by. */
  name: string;
  /** Lower comes first, 100 unless given. Ties go by label. */
  order?: number;
}

interface Scope {
  /** The subjects' types that it is for, such as `['page']`. All unless given. */
  types?: readonly string[];
  /** It is for a viewer who has them all. */
  permissions?: readonly string[];
}

export interface ActionRegistration extends Pick<BarAction, 'name' | 'order'>, Scope {
  /** The action, or nothing while it cannot be done. It runs on each render, and may use no hooks. */
  offer: (context: ActionContext) => Optional<OfferedAction>;
}

export interface ActionArrangement extends Pick<BarAction, 'name' | 'order'>, Scope {
  place?: BarAction['place'] | 'hidden';
  /** Narrows it further. */
  when?: (context: ActionContext) => boolean;
}

export interface ActionsApi {
  /**
   * Adds to the action bar of pages, documents and the design. One with the name of another
   * replaces it.
   *
   * @example
   * app.registerAction({
   *   name: 'check-links',
   *   types: ['page'],
   *   offer: ({ subject }) => ({ label: 'Check links', onAction: () => checkLinks(subject.id) }),
   * });
   */
  registerAction(action: ActionRegistration): Disposer;
  /**
   * Moves or hides anyone's action. Hiding one takes no permission away.
   *
   * @example app.arrangeAction({ name: 'duplicate', place: 'bar', order: 45 });
   */
  arrangeAction(arrangement: ActionArrangement): Disposer;
}
