import { useResolveRoute } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { Badge, LinkedName, Muted } from '@waystation/ui';
import type { ReactNode } from 'react';
import styles from './documents.module.css';
import type { DocumentUse } from './documentsApi';

interface UseListProps {
  uses: readonly DocumentUse[];
  /** In a dialog, links open a tab, so that the question stays. */
  target?: '_blank';
}

const maxShown = 200;

/** Names each entity once, with the locales in which it has the use. */
export function UseList({ uses, target }: UseListProps): ReactNode {
  const resolveRoute = useResolveRoute();
  const places = new Map<string, DocumentUse & { locales: Set<string> }>();
  for (const use of uses) {
    const place = places.get(use.entityId) ?? { ...use, locales: new Set<string>() };
    place.locales.add(localeName(use.locale));
    place.isLive ||= use.isLive;
    places.set(use.entityId, place);
  }

  return (
    <ul className={styles.uses} aria-label="Uses">
      {[...places.values()].slice(0, maxShown).map((place) => {
        const { entityType, entityId, title, locales, isLive } = place;
        const path = resolveRoute(`${entityType}-details`, entityId);
        return (
          <li key={entityId}>
            <span>
              <LinkedName href={path} target={target}>
                {title}
              </LinkedName>{' '}
              <Muted>
                {entityType} · {[...locales].join(', ')}
              </Muted>
            </span>
            <Badge tone={isLive ? 'success' : 'neutral'}>{isLive ? 'Live' : 'Draft'}</Badge>
          </li>
        );
      })}
      {places.size > maxShown && <li>and {(places.size - maxShown).toLocaleString('en')} more</li>}
    </ul>
  );
}
