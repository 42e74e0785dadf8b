import {
  hasPermissions,
  useViewer,
  type DetailsPanel,
  type Panel,
  type PanelsApi,
} from '@waystation/portal';
import { inOrder, detailsPanels, Registry } from '@waystation/portal/shell';
import { useStore } from '@waystation/ui';
import { withApi, type PiralPlugin } from 'piral';
import type { ReactNode } from 'react';
import { checkRegistration } from '../checkRegistration';
import { register } from '../register';

const places = { home: new Registry<Panel>(), topBar: new Registry<Panel>() };

export const createPanelsApi: PiralPlugin<PanelsApi> = (context) => (pilet) => {
  const registerIn =
    <Given extends Panel | DetailsPanel>(
      place: Registry<Given>,
      required: (keyof Given & string)[],
    ) =>
    (panel: Given) => {
      checkRegistration(panel, required);
      // Piral's wrapper keeps a panel that throws from taking the frame with it.
      const Component = withApi(context, panel.Component as Panel['Component'], pilet, 'extension');
      return register(pilet, place, panel.name, { ...panel, Component });
    };
  return {
    registerDetailsPanel: registerIn(detailsPanels, ['name', 'entityTypes']),
    registerHomePanel: registerIn(places.home, ['name']),
    registerTopBarItem: registerIn(places.topBar, ['name']),
  };
};

/** What pilets show in one place, as far as the viewer may see it. */
export function Panels({ place }: { place: keyof typeof places }): ReactNode {
  const viewer = useViewer();
  const panels = [...useStore(places[place].current).values()];
  return inOrder(panels.map((panel) => ({ ...panel, label: panel.name })))
    .filter(({ permissions }) => hasPermissions(viewer, permissions))
    .map(({ name, Component }) => <Component key={name} />);
}
