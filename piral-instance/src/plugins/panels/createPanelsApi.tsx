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
import { untilUnloaded } from '../untilUnloaded';

const places = { home: new Registry<Panel>(), topBar: new Registry<Panel>() };

export const createPanelsApi: PiralPlugin<PanelsApi> = (context) => (pilet) => {
  const registerIn =
    <Given extends Panel | DetailsPanel>(place: Registry<Given>) =>
    (panel: Given) => {
      // Piral's wrapper keeps a panel that throws from taking the frame with it.
      const Component = withApi(context, panel.Component as Panel['Component'], pilet, 'extension');
      return untilUnloaded(pilet, place.add(panel.name, { ...panel, Component }));
    };
  return {
    registerDetailsPanel: registerIn(detailsPanels),
    registerHomePanel: registerIn(places.home),
    registerTopBarItem: registerIn(places.topBar),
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
