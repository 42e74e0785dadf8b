import type { NavigationApi, NavigationItem } from '@waystation/portal';
import { inOrder, Registry } from '@waystation/portal/shell';
import { useStore } from '@waystation/ui';
import type { PiralPlugin } from 'piral';
import { useCanOpen } from '../../frame/usePages';
import { untilUnloaded } from '../untilUnloaded';

const items = new Registry<NavigationItem>();

export const createNavigationApi: PiralPlugin<NavigationApi> = () => (pilet) => ({
  registerNavigationItem: (item) => untilUnloaded(pilet, items.add(item.name, item)),
});

/** The items that lead where the viewer may go. */
export function useNavigationItems(): NavigationItem[] {
  const canOpen = useCanOpen();
  return inOrder(useStore(items.current).values()).filter((item) => canOpen(item.path));
}
