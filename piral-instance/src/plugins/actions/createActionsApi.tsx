import type { ActionContext, ActionsApi, OfferedAction } from '@waystation/portal';
import { actionArrangements, registeredActions } from '@waystation/portal/shell';
import type { PiralPlugin } from 'piral';
import { containerFor, orFalse } from '../containment';
import { untilUnloaded } from '../untilUnloaded';

let entries = 0;

export const createActionsApi: PiralPlugin<ActionsApi> = (context) => (pilet) => {
  const Contained = containerFor(context, pilet);

  function contained({ renderDialog, ...action }: OfferedAction): OfferedAction {
    return {
      ...action,
      renderDialog: renderDialog && ((close) => <Contained render={() => renderDialog(close)} />),
    };
  }

  return {
    registerAction(action) {
      const offer = orFalse(pilet, `the action "${action.name}"`, (shown: ActionContext) => {
        const offered = action.offer(shown);
        return offered && contained(offered);
      });
      return untilUnloaded(pilet, registeredActions.add(String(entries++), { ...action, offer }));
    },
    arrangeAction(arrangement) {
      const when =
        arrangement.when && orFalse(pilet, `the action "${arrangement.name}"`, arrangement.when);
      return untilUnloaded(
        pilet,
        actionArrangements.add(String(entries++), { ...arrangement, when }),
      );
    },
  };
};
