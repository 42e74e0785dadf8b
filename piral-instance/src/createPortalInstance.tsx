import { LoadingState } from '@waystation/ui';
import { createInstance, type PiralInstance, type PiralInstanceOptions } from 'piral';
import { Frame } from './frame/Frame';
import { PageGuard } from './frame/PageGuard';
import { reportFailure } from './pilets/failures';
import { loadPilet } from './pilets/loadPilet';
import { OnScreen } from './pilets/onScreen';
import { PiletRunner } from './pilets/PiletRunner';
import { startPilets } from './pilets/startPilets';
import { createActionsApi } from './plugins/actions/createActionsApi';
import { createCommandsApi } from './plugins/commands/createCommandsApi';
import { createContainApi } from './plugins/contain/createContainApi';
import { createDataHelpersApi } from './plugins/dataHelpers/createDataHelpersApi';
import { createExplorerSlotsApi } from './plugins/explorerSlots/createExplorerSlotsApi';
import { createFieldEditorsApi } from './plugins/fieldEditors/createFieldEditorsApi';
import { createNavigationApi } from './plugins/navigation/createNavigationApi';
import { createNotificationsApi } from './plugins/notifications/createNotificationsApi';
import { createPagesApi } from './plugins/pages/createPagesApi';
import { createPanelsApi } from './plugins/panels/createPanelsApi';
import { createRoutesApi } from './plugins/routes/createRoutesApi';
import { createSearchApi } from './plugins/search/createSearchApi';
import { createTilesApi } from './plugins/tiles/createTilesApi';
import {
  FeedFailure,
  IconFailure,
  PageFailure,
  PageNotFound,
  PanelFailure,
} from './screens/failureScreens';
import { HomeScreen, SettingsScreen } from './screens/tileScreens';

export function createPortalInstance(
  options: Pick<PiralInstanceOptions, 'requestPilets'>,
): PiralInstance {
  const instance: PiralInstance = createInstance({
    ...options,
    async: startPilets(() => runner),
    loadPilet: (entry) => loadPilet(entry, (pilet, error) => runner.fail(pilet, error)),
    plugins: [
      createActionsApi,
      createCommandsApi,
      createContainApi,
      createDataHelpersApi,
      createExplorerSlotsApi,
      createFieldEditorsApi,
      createNavigationApi,
      createNotificationsApi,
      createPagesApi,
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
        icon: IconFailure,
      },
      registry: { wrappers: { page: PageGuard, extension: OnScreen } },
    },
  });
  const runner = new PiletRunner(instance.context);

  instance.on('unhandled-error', ({ pilet, error }) => {
    const meta = instance.context.apis[pilet]?.meta;
    if (meta) reportFailure(meta, 'RENDER', error);
  });
  instance.root.registerPage('/', HomeScreen);
  instance.root.registerPage('/settings', SettingsScreen, { breadcrumb: 'Settings' });
  return instance;
}
