import { LoadingState } from '@waystation/ui';
import { createInstance, type PiralInstance, type PiralInstanceOptions } from 'piral';
import { Frame } from './frame/Frame';
import { PageGuard } from './frame/PageGuard';
import { loadPilet } from './loadPilet';
import { createActionsApi } from './plugins/actions/createActionsApi';
import { createCommandsApi } from './plugins/commands/createCommandsApi';
import { createDataHelpersApi } from './plugins/dataHelpers/createDataHelpersApi';
import { createExplorerSlotsApi } from './plugins/explorerSlots/createExplorerSlotsApi';
import { createFieldEditorsApi } from './plugins/fieldEditors/createFieldEditorsApi';
import { createNavigationApi } from './plugins/navigation/createNavigationApi';
import { createNotificationsApi } from './plugins/notifications/createNotificationsApi';
import { createPanelsApi } from './plugins/panels/createPanelsApi';
import { createRoutesApi } from './plugins/routes/createRoutesApi';
import { createSearchApi } from './plugins/search/createSearchApi';
import { createTilesApi } from './plugins/tiles/createTilesApi';
import { FeedFailure, PageFailure, PageNotFound, PanelFailure } from './screens/failureScreens';
import { HomeScreen, SettingsScreen } from './screens/tileScreens';

export function createPortalInstance(
  options: Pick<PiralInstanceOptions, 'requestPilets'>,
): PiralInstance {
  const instance = createInstance({
    ...options,
    loadPilet,
    plugins: [
      createActionsApi,
      createCommandsApi,
      createDataHelpersApi,
      createExplorerSlotsApi,
      createFieldEditorsApi,
      createNavigationApi,
      createNotificationsApi,
      createPanelsApi,
      createRoutesApi,
      createSearchApi,
      createTilesApi,
    ],
    state: {
      components: {
        // The router is already there, since the sign-in screen needs it too.
        Router: ({ children }) => children,
        Layout: Frame,
        LoadingIndicator: () => <LoadingState />,
      },
      errorComponents: {
        not_found: PageNotFound,
        page: PageFailure,
        loading: FeedFailure,
        extension: PanelFailure,
      },
      registry: { wrappers: { page: PageGuard } },
    },
  });

  instance.root.registerPage('/', HomeScreen);
  instance.root.registerPage('/settings', SettingsScreen, { breadcrumb: 'Settings' });
  return instance;
}
