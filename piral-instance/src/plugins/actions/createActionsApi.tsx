import type { ActionContext, ActionsApi, OfferedAction } from '@waystation/portal';
import { actionArrangements, registeredActions } from '@waystation/portal/shell';
import { withApi, type PiralPlugin } from 'piral';
import { Suspense, type FunctionComponent, type ReactNode } from 'react';
import { untilUnloaded } from '../untilUnloaded';

interface RenderProps {
  render: () => ReactNode;
}

function Rendered({ render }: RenderProps): ReactNode {
  return <Suspense>{render()}</Suspense>;
}

let entries = 0;

export const createActionsApi: PiralPlugin<ActionsApi> = (context) => (pilet) => {
  // Piral's wrapper keeps a dialog that throws from taking the station, and its text, with it.
  const Contained = withApi(
    context,
    Rendered,
    pilet,
    'extension',
  ) as FunctionComponent<RenderProps>;

  function contained({ renderDialog, ...action }: OfferedAction): OfferedAction {
    return {
      ...action,
      renderDialog: renderDialog && ((close) => <Contained render={() => renderDialog(close)} />),
    };
  }

  function orFalse<Result>(
    name: string,
    ask: (shown: ActionContext) => Result,
  ): (shown: ActionContext) => Result | false {
    return (shown) => {
      try {
        return ask(shown);
      } catch (error) {
        console.error(`[${pilet.meta.name}] Its part in the action "${name}" failed.`, error);
        return false;
      }
    };
  }

  return {
    registerAction(action) {
      const offer = orFalse(action.name, (shown) => {
        const offered = action.offer(shown);
        return offered && contained(offered);
      });
      return untilUnloaded(pilet, registeredActions.add(String(entries++), { ...action, offer }));
    },
    arrangeAction(arrangement) {
      const when = arrangement.when && orFalse(arrangement.name, arrangement.when);
      return untilUnloaded(
        pilet,
        actionArrangements.add(String(entries++), { ...arrangement, when }),
      );
    },
  };
};
