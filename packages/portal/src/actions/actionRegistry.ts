import { useStore, type Optional } from '@waystation/ui';
import { Registry } from '../Registry';
import { inOrder } from '../inOrder';
import { hasPermissions, useViewer } from '../viewer';
import type {
  ActionArrangement,
  ActionContext,
  ActionRegistration,
  BarAction,
} from './actionTypes';

// Each entry has a key of its own, since two of one name may be for different types.
export const registeredActions = new Registry<ActionRegistration>();
export const actionArrangements = new Registry<ActionArrangement>();

/** A station's own actions with those of pilets, as pilets have arranged them. One at most is primary. */
export function useArrangedActions(
  context: ActionContext | undefined,
  own: (context: ActionContext) => readonly Optional<BarAction>[],
): BarAction[] {
  const viewer = useViewer();
  const registrations = [...useStore(registeredActions.current).values()];
  const arrangements = [...useStore(actionArrangements.current).values()];
  if (!context) return [];

  const applies = ({ types, permissions }: ActionRegistration | ActionArrangement): boolean =>
    (types?.includes(context.subject.type) ?? true) && hasPermissions(viewer, permissions);

  const actions = new Map<string, BarAction>();
  for (const action of own(context)) if (action) actions.set(action.name, action);
  for (const { name, order, offer } of registrations.filter(applies)) {
    const offered = offer(context);
    if (offered) actions.set(name, { ...offered, name, order: order ?? actions.get(name)?.order });
    else actions.delete(name);
  }
  for (const { name, order, place, when } of arrangements.filter(applies)) {
    const action = actions.get(name);
    if (!action || when?.(context) === false) continue;
    if (place === 'hidden') actions.delete(name);
    else
      actions.set(name, { ...action, order: order ?? action.order, place: place ?? action.place });
  }

  const ordered = inOrder(actions.values());
  const primary = ordered.find(({ isPrimary, place }) => isPrimary && place === 'bar');
  return ordered.map((action) => ({ ...action, isPrimary: action === primary }));
}
