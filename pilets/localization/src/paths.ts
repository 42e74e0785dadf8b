import { routeTo, type LocalizationEntryPoint } from '@waystation/portal';
import { Store } from '@waystation/ui';
import type { EntityKey } from './entityApi';

export const paths = {
  explorer: '/localizations',
  /** For entities whose own pilet is absent, or has no entry point. */
  entity: '/localizations/:serviceId/:entityType/:entityId',
  settings: '/settings/locales',
} as const;

export type EntryPoint = Required<LocalizationEntryPoint>;

/** Those that have stations now, oldest first. */
export const entryPoints = new Store<readonly EntryPoint[]>([]);

/** Two services may each have a type of the same name, so both must match. */
export function entryPointOf(
  points: readonly EntryPoint[],
  { serviceId, entityType }: EntityKey,
): EntryPoint | undefined {
  return points.findLast(
    (point) => point.serviceId === serviceId && point.entityType === entityType,
  );
}

/** Localization Details, below the type's entry point where the entity's id is enough to get there. */
export function localizationPath(
  points: readonly EntryPoint[],
  entity: EntityKey,
  locale: string,
): string {
  const { serviceId, entityType, entityId } = entity;
  const point = entryPointOf(points, entity);
  const below =
    point && routeTo(`${point.root}/localizations`)({ [point.entityIdParam]: entityId });
  return `${below ?? routeTo(paths.entity)({ serviceId, entityType, entityId })}/${locale}`;
}
