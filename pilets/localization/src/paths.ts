import { routeTo, type LocalizationEntryPoint } from '@waystation/portal';
import { Store } from '@waystation/ui';
import type { EntityKey } from './entityApi';

export const paths = {
  explorer: '/localizations',
  /** For entities whose own pilet is absent, or has no entry point. */
  entity: '/localizations/:serviceId/:entityType/:entityId',
  overview: '/localization-overview',
  glossary: '/glossary',
  memory: '/translation-memory',
  imports: '/translation-imports',
  import: '/translation-imports/:importId',
  jobs: '/translation-jobs',
  job: '/translation-jobs/:jobId',
  settings: '/settings/locales',
} as const;

type EntityType = Omit<EntityKey, 'entityId'>;

export type EntryPoint = LocalizationEntryPoint & { serviceId: string };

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

// The type filter is `service/type`, and either name may have a slash of its own.
export function toTypeFilter({ serviceId, entityType }: EntityType): string {
  return [serviceId, entityType].map((name) => name.replace(/[%/]/g, encodeURIComponent)).join('/');
}

export function fromTypeFilter(filter: string | undefined): Partial<EntityType> {
  const [serviceId, entityType] =
    filter?.split('/').map((name) => name.replace(/%25|%2F/g, decodeURIComponent)) ?? [];
  return { serviceId, entityType };
}

export function importPath(importId: string): string {
  return `${paths.imports}/${importId}`;
}

export function jobPath(jobId: string): string {
  return `${paths.jobs}/${jobId}`;
}

export function explorerPath(filters: Record<string, string>): string {
  return `${paths.explorer}?${new URLSearchParams(filters)}`;
}

/** What is assigned to the viewer and not finished, the most pressing first. */
export const ownQueuePath = explorerPath({ assignee: 'me', state: 'UNFINISHED', sort: 'DUE_AT' });
