import { useStore } from '@waystation/ui';
import type { ComponentType } from 'react';
import type { Disposer, PiletApi } from './piletApi';
import { Registry } from './Registry';
import { routeTo } from './routes';

export interface LocalizationPreviewProps {
  entityId: string;
  locale: string;
  /** Each field's saved translation, or else its source text. */
  texts: Readonly<Record<string, string>>;
  /** What has been typed and is not saved yet. */
  unsavedTexts: Readonly<Record<string, string>>;
  /** The name of the field that the translator is in. */
  currentField: string | undefined;
  /** Takes the translator to a field. */
  onSelectField: (fieldName: string) => void;
}

export interface LocalizationEntryPoint {
  /** The route of the entity's Details, such as `/reviews/:reviewId`. */
  root: string;
  /** The param of `root` that holds the entity's id, without its colon. */
  entityIdParam: string;
  entityType: string;
  /** `waystation` unless given. */
  serviceId?: string;
  /** Shows the entity as its readers will see it, beside the translation. */
  Preview?: ComponentType<LocalizationPreviewProps>;
}

/**
 * The data helper `localization-registration`. It registers `${root}/localizations` and
 * `${root}/localizations/:locale`, and returns a function that removes both.
 */
export type LocalizationStationGenerator = (
  entryPoint: LocalizationEntryPoint & { serviceId: string },
) => Disposer;

const entryPoints = new Registry<{ route: string; entityIdParam: string }>();

/**
 * Has a Locales Explorer and Localization Details generated below each `root`. They exist while
 * both this pilet and the localization pilet are loaded, whichever came first.
 *
 * @example
 * registerLocalizationEntryPoints([{ root: '/notes/:noteId', entityIdParam: 'noteId', entityType: 'note' }], app);
 */
export function registerLocalizationEntryPoints(
  points: readonly LocalizationEntryPoint[],
  app: Pick<PiletApi, 'getDataHelper' | 'contain'>,
): Disposer {
  const complete = points.map(
    ({ root, entityIdParam, entityType, serviceId = 'waystation', Preview }) => {
      if (!root.split('/').includes(`:${entityIdParam}`)) {
        throw new Error(
          `The entry point for "${entityType}" has no :${entityIdParam} in "${root}".`,
        );
      }
      return {
        root: root.replace(/\/+$/, ''),
        entityIdParam,
        entityType,
        serviceId,
        Preview: Preview && app.contain(Preview),
      };
    },
  );

  return app.getDataHelper('localization-registration', (generateStations) => {
    const disposers = complete.flatMap((point) => [
      generateStations(point),
      entryPoints.add(point.entityType, { ...point, route: `${point.root}/localizations` }),
    ]);
    return () => disposers.forEach((dispose) => dispose());
  });
}

/**
 * The route of an entity type's Locales Explorer with its `:param` still in it, or `undefined`.
 *
 * @example getLocalizationEntryPoint('review'); // '/reviews/:reviewId/localizations'
 */
export function getLocalizationEntryPoint(entityType: string): string | undefined {
  return entryPoints.get(entityType)?.route;
}

/** `getLocalizationEntryPoint` for components, which render again as pilets come and go. */
export function useLocalizationEntryPoint(entityType: string): string | undefined {
  return useStore(entryPoints.current).get(entityType)?.route;
}

/**
 * Finds the path of one entity's Locales Explorer, or with a locale, of its Localization Details.
 * It is `undefined` while there is no such entry point.
 *
 * @example const href = useLocalizationPath()('review', review.id);
 */
export function useLocalizationPath(): (
  entityType: string,
  entityId: string,
  locale?: string,
) => string | undefined {
  const points = useStore(entryPoints.current);
  return (entityType, entityId, locale) => {
    const point = points.get(entityType);
    const path = point && routeTo(point.route)({ [point.entityIdParam]: entityId });
    return path && locale ? `${path}/${encodeURIComponent(locale)}` : path;
  };
}
