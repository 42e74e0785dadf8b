import type { ContainApi } from '@waystation/portal';
import type { PiralPlugin } from 'piral';
import { containerFor } from '../containment';

export const createContainApi: PiralPlugin<ContainApi> = (context) => (pilet) => {
  const Contained = containerFor(context, pilet);
  return {
    contain: (Component) => (props) => <Contained render={() => <Component {...props} />} />,
  };
};
