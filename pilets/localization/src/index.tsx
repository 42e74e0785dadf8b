import { lazyStation, type PiletApi } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { Languages, Speech } from 'lucide-react';
import { listLocalizations } from './explorers/localizationsApi';
import { generateStations, registerOwnStations } from './generateStations';
import { setUpMessages } from './messages/setUpMessages';
import { entryPoints, ownQueuePath, localizationPath, paths } from './paths';
import { setUpExchange } from './setUpExchange';
import { setUpResources } from './setUpResources';

const LocalizationsExplorer = lazyStation(
  async () => (await import('./explorers/LocalizationsExplorer')).LocalizationsExplorer,
);
const LocaleSettings = lazyStation(
  async () => (await import('./locales/LocaleSettings')).LocaleSettings,
);

export function setup(app: PiletApi): void {
  const permissions = ['localization.read'];
  const station = {
    name: 'localizations',
    path: paths.explorer,
    label: 'Localizations',
    icon: <Languages />,
  };

  app.registerPage(paths.explorer, LocalizationsExplorer, {
    breadcrumb: 'Localizations',
    permissions,
  });
  app.registerTile({ ...station, kind: 'home', description: 'Translate and review content.' });
  app.registerNavigationItem({ ...station, categoryName: 'Translation', order: 200 });
  app.registerSearchProvider({
    ...station,
    order: 200,
    permissions,
    async search(search, { limit }) {
      const { items } = await listLocalizations({ filter: { search }, limit });
      return items.map((item) => ({
        label: item.entityTitle,
        description: `${localeName(item.locale)} · ${item.typeTitle}`,
        path: localizationPath(entryPoints.get(), item, item.locale),
      }));
    },
  });

  app.registerPage(paths.settings, LocaleSettings, {
    breadcrumb: 'Locales',
    permissions: ['localization.manage'],
  });
  app.registerTile({
    name: 'locales',
    path: paths.settings,
    label: 'Locales',
    icon: <Speech />,
    kind: 'settings',
    description: 'Choose the languages to translate into.',
  });

  setUpResources(app);
  setUpExchange(app);
  setUpMessages(app);
  app.setRouteResolver('assigned-localizations', () => ownQueuePath);
  app.setRouteResolver('localization-details', (segments) => {
    const { serviceId, entityType, entityId, locale, fieldName } = Object(segments) as Record<
      string,
      string
    >;
    if (!serviceId || !entityType || !entityId || !locale) return undefined;
    const path = localizationPath(entryPoints.get(), { serviceId, entityType, entityId }, locale);
    return fieldName ? `${path}?${new URLSearchParams({ field: fieldName })}` : path;
  });
  registerOwnStations(app);
  app.setDataHelper('localization-registration', (point) => generateStations(app, point));
}
