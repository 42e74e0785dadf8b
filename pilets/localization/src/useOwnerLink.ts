import { useResolveRoute } from '@waystation/portal';
import { useStore } from '@waystation/ui';
import type { EntityKey } from './entityApi';
import { entryPointOf, entryPoints } from './paths';

export interface OwnerLink {
  href: string;
  /** The owner has a view of this very locale, which is where a locale gets published. */
  showsLocale: boolean;
}

/** The way to the entity's own Details, while some pilet offers one. */
export function useOwnerLink(entity: EntityKey, locale?: string): OwnerLink | undefined {
  const resolveRoute = useResolveRoute();
  const points = useStore(entryPoints);
  const point = entryPointOf(points, entity);
  // A resolver is named by type alone, and this one is then for another service's entities.
  if (!point && points.some(({ entityType }) => entityType === entity.entityType)) return undefined;

  const station = `${entity.entityType}-details`;
  const plain = resolveRoute(station, entity.entityId);
  const inLocale =
    point && locale && resolveRoute(station, { [point.entityIdParam]: entity.entityId, locale });
  const href = inLocale || plain;
  return href ? { href, showsLocale: href !== plain } : undefined;
}
