import { withApi, type GlobalStateContext, type PiletApi } from 'piral';
import { Suspense, type FunctionComponent, type ReactNode } from 'react';
import { reportFailure } from '../pilets/failures';

declare module 'piral-core/lib/types/custom' {
  interface PiralCustomErrors {
    icon: { type: 'icon' };
  }
}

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

/** The frame shows icons, and one that throws is shown as a bug. */
export function withContainedIcon<Given extends { icon?: ReactNode }>(
  context: GlobalStateContext,
  pilet: PiletApi,
  given: Given,
): Given {
  const Contained = withApi(context, Rendered, pilet, 'icon') as FunctionComponent<RenderProps>;
  return given.icon ? { ...given, icon: <Contained render={() => given.icon} /> } : given;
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
      reportFailure(pilet.meta, 'RENDER', error);
      return false;
    }
  };
}
