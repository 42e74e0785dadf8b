import { useRef, useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { discardUnsavedWork, flushSaves } from '../autosave/unsavedWork';
import { confirm, type Confirmation } from '../overlays/confirm';
import { notify } from '../overlays/Notifications';
import { errorMessage } from '../RequestError';
import { useLatest } from '../useLatest';

/**
 * Something a person can do, as a button or a menu item. Drafts are saved before it runs, and a
 * failure is shown as a notification.
 */
export interface Action {
  /** Unique among the actions beside it. */
  label: string;
  icon?: ReactNode;
  /** Makes it a link, in place of `onAction`. */
  href?: string;
  target?: '_blank';
  onAction?: () => unknown;
  /** A function can look up what is at stake before it asks. */
  confirm?: Confirmation | (() => Confirmation | Promise<Confirmation>);
  /** The notification on success. */
  doneMessage?: string;
  /** Where to go on success. */
  redirectTo?: string;
  /**
   * `save`, the default, runs the action only once all drafts are saved. `discard` drops them on
   * success, as deleting does. `ignore` leaves them alone.
   */
  unsavedWork?: 'save' | 'discard' | 'ignore';
  isPrimary?: boolean;
  isDisabled?: boolean;
  tone?: 'danger';
}

/** Lets a list hold `canEdit && { … }`. */
export type Optional<Item> = Item | false | null | undefined | '';

export function present<Item>(items: readonly Optional<Item>[]): Item[] {
  return items.filter((item): item is Item => Boolean(item));
}

async function saveFirst(): Promise<void> {
  if (!(await flushSaves())) {
    throw new Error('Some changes are not saved yet. Deal with those, then try again.');
  }
  // React Query passes the saved revision to components on a timer that was set before this one.
  await new Promise((resolve) => setTimeout(resolve));
}

/** For a control of your own that runs actions as `ActionButton` does. `running` is a label. */
export function useActionRunner(actions: readonly Action[]): {
  run: (action: Action) => void;
  running?: string;
} {
  const [running, setRunning] = useState<string>();
  const isBusy = useRef(false);
  const latestActions = useLatest(actions);
  const navigate = useNavigate();

  async function perform(pressed: Action): Promise<void> {
    // Saving changes the entity, so the action is taken from the render that followed it.
    const current = (): Action =>
      latestActions.current.find(({ label }) => label === pressed.label) ?? pressed;
    const { unsavedWork = 'save' } = pressed;

    if (unsavedWork === 'save') await saveFirst();
    const action = current();
    const question = typeof action.confirm === 'function' ? await action.confirm() : action.confirm;
    if (question && !(await confirm(question))) return;
    await action.onAction?.();
    if (unsavedWork === 'discard') discardUnsavedWork();
    if (action.doneMessage) notify({ title: action.doneMessage });
    // Back must not lead to a station whose entity has just been deleted.
    if (action.redirectTo)
      await navigate(action.redirectTo, { replace: unsavedWork === 'discard' });
  }

  function run(action: Action): void {
    if (isBusy.current) return;
    isBusy.current = true;
    setRunning(action.label);
    void perform(action)
      .catch((error: unknown) => {
        notify({ tone: 'danger', title: `“${action.label}” failed`, message: errorMessage(error) });
      })
      .finally(() => {
        isBusy.current = false;
        setRunning(undefined);
      });
  }

  return { run, running };
}
