import type { ActionContext, ActionsApi, OfferedAction } from '@waystation/portal';
import { actionArrangements, registeredActions } from '@waystation/portal/shell';
import type { PiralPlugin } from 'piral';
import { checkRegistration } from '../checkRegistration';
import { containerFor, orFalse, withContainedIcon } from '../containment';
import { register } from '../register';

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
      checkRegistration(action, ['name']);
      const offer = orFalse(pilet, `the action "${action.name}"`, (shown: ActionContext) => {
        const offered = action.offer(shown);
        if (!offered) return offered;
        checkRegistration({ ...offered, name: action.name }, ['label']);
        return withContainedIcon(context, pilet, contained(offered));
      });
      return register(pilet, registeredActions, String(entries++), { ...action, offer });
    },
    arrangeAction(arrangement) {
      checkRegistration(arrangement, ['name']);
      const when =
        arrangement.when && orFalse(pilet, `the action "${arrangement.name}"`, arrangement.when);
      return register(pilet, actionArrangements, String(entries++), { ...arrangement, when });
    },
  };
};
