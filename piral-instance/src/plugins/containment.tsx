import { withApi, type GlobalStateContext, type PiletApi } from 'piral';
import { Suspense, type FunctionComponent, type ReactNode } from 'react';

interface RenderProps {
  render: () => ReactNode;
}

function Rendered({ render }: RenderProps): ReactNode {
  return <Suspense>{render()}</Suspense>;
}

/** Piral's wrapper keeps a part that throws from taking the station, and its text, with it. */
export function containerFor(
  context: GlobalStateContext,
  pilet: PiletApi,
): FunctionComponent<RenderProps> {
  return withApi(context, Rendered, pilet, 'extension') as FunctionComponent<RenderProps>;
}

/** For a pilet's function that runs while another's station renders. */
export function orFalse<Given extends unknown[], Result>(
  pilet: PiletApi,
  part: string,
  ask: (...given: Given) => Result,
): (...given: Given) => Result | false {
  return (...given) => {
    try {
      return ask(...given);
    } catch (error) {
      console.error(`[${pilet.meta.name}] Its part in ${part} failed.`, error);
      return false;
    }
  };
}
