import { hashKey, useQuery } from '@tanstack/react-query';
import { usePresence } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { EmptyState, LinkButton, Loaded } from '@waystation/ui';
import { Languages } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { EntityKey } from '../entityApi';
import { localizationQuery } from './detailsApi';
import { SideBySide } from './SideBySide';

interface LocalizationDetailsProps {
  entity: EntityKey;
  locale: string;
  /** The path of the entity's Locales Explorer. */
  localesPath: string;
}

export function LocalizationDetails({
  entity: { serviceId, entityType, entityId },
  locale,
  localesPath,
}: LocalizationDetailsProps): ReactNode {
  const target = useMemo(
    () => ({ input: { serviceId, entityType, entityId }, locale }),
    [serviceId, entityType, entityId, locale],
  );
  const query = useQuery(localizationQuery(target));
  usePresence({
    topic: 'localization',
    // With the id alone, a page's editors and its translators see each other.
    id: serviceId === 'waystation' ? entityId : [serviceId, entityType, entityId].join('/'),
    place: `translating into ${localeName(locale)}`,
  });

  return (
    <Loaded key={hashKey([target])} query={query} noun="content">
      {(localization) =>
        localization.languageTag === localization.entity.sourceLocale ? (
          <EmptyState
            icon={<Languages />}
            title={`This is written in ${localeName(localization.languageTag)}`}
            action={<LinkButton href={localesPath}>Choose another locale</LinkButton>}
          >
            The source locale needs no translation.
          </EmptyState>
        ) : (
          <SideBySide {...{ target, localization, localesPath }} />
        )
      }
    </Loaded>
  );
}
