import {
  lazyStation,
  queryClient,
  routeTo,
  useRouteParam,
  type Breadcrumb,
  type Disposer,
  type PiletApi,
} from '@waystation/portal';
import { canonicalLocale, localeName } from '@waystation/translation';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { entityQuery, type EntityKey } from './entityApi';
import { entryPoints, paths, type EntryPoint } from './paths';

const LocalesExplorer = lazyStation(
  async () => (await import('./explorers/LocalesExplorer')).LocalesExplorer,
);

// It brings the pattern engine of the field rules, which is larger than the rest of the pilet.
const LocalizationDetails = lazyStation(
  async () => (await import('./details/LocalizationDetails')).LocalizationDetails,
);

type Params = Record<string, string>;

interface Stations {
  /** The route of the Locales Explorer. Localization Details is below it. */
  route: string;
  breadcrumb: string | Breadcrumb;
  entityOf: (params: Params) => EntityKey;
}

function registerStations(app: PiletApi, { route, breadcrumb, entityOf }: Stations): Disposer {
  function usePlace(): { entity: EntityKey; localesPath: string } {
    const params = useParams() as Params;
    return { entity: entityOf(params), localesPath: routeTo(route)(params) ?? paths.explorer };
  }

  function Locales(): ReactNode {
    return <LocalesExplorer {...usePlace()} />;
  }

  function Details(): ReactNode {
    return <LocalizationDetails {...usePlace()} locale={useRouteParam('locale')} />;
  }

  const permissions = ['localization.read'];
  const disposers = [
    app.registerPage(route, Locales, { breadcrumb, permissions }),
    app.registerPage(`${route}/:locale`, Details, {
      breadcrumb({ locale = '' }) {
        const tag = canonicalLocale(locale);
        return tag ? localeName(tag) : locale;
      },
      permissions,
    }),
  ];
  return () => disposers.forEach((dispose) => dispose());
}

/** Adds the Locales Explorer and Localization Details below another pilet's route. */
export function generateStations(app: PiletApi, point: EntryPoint): Disposer {
  const { root, entityIdParam, serviceId, entityType } = point;
  const removeStations = registerStations(app, {
    route: `${root}/localizations`,
    breadcrumb: 'Localizations',
    entityOf: (params) => ({ serviceId, entityType, entityId: params[entityIdParam] ?? '' }),
  });
  entryPoints.set([...entryPoints.get(), point]);
  return () => {
    entryPoints.set(entryPoints.get().filter((other) => other !== point));
    removeStations();
  };
}

/** The same two stations for any entity of any service, so that none depends on its owner's pilet. */
export function registerOwnStations(app: PiletApi): void {
  const entityOf = ({ serviceId = '', entityType = '', entityId = '' }: Params): EntityKey => ({
    serviceId,
    entityType,
    entityId,
  });
  registerStations(app, {
    route: paths.entity,
    breadcrumb: async (params) =>
      (await queryClient.fetchQuery(entityQuery(entityOf(params))))?.title ?? '',
    entityOf,
  });
}
