import type { NavigationApi, NavigationItem } from '@waystation/portal';
import { inOrder, Registry } from '@waystation/portal/shell';
import { useStore } from '@waystation/ui';
import type { PiralPlugin } from 'piral';
import { useCanOpen } from '../../frame/usePages';
import { checkRegistration } from '../checkRegistration';
import { withContainedIcon } from '../containment';
import { register } from '../register';

const items = new Registry<NavigationItem>();

export const createNavigationApi: PiralPlugin<NavigationApi> = (context) => (pilet) => ({
  registerNavigationItem(item) {
    checkRegistration(item, ['name', 'path', 'label', 'categoryName']);
    return register(pilet, items, item.name, withContainedIcon(context, pilet, item));
  },
});

/** The items that lead where the viewer may go. */
export function useNavigationItems(): NavigationItem[] {
  const canOpen = useCanOpen();
  return inOrder(useStore(items.current).values()).filter((item) => canOpen(item.path));
}
