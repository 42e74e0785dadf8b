import type { Optional } from '@waystation/ui';
import { ExternalLink, Languages } from 'lucide-react';
import { useLocalizationPath } from '../localizationEntryPoints';
import type { BarAction } from './actionTypes';

/**
 * "View live" and "Localizations", each while it leads somewhere.
 *
 * @example const links = useLinkActions({ type: 'document', id }, document.liveUrl);
 */
export function useLinkActions(
  { type, id }: { type: string; id: string },
  liveUrl: string | null,
): Optional<BarAction>[] {
  const localizations = useLocalizationPath()(type, id);
  return [
    liveUrl && {
      name: 'view-live',
      order: 60,
      place: 'bar',
      label: 'View live',
      icon: <ExternalLink />,
      href: liveUrl,
      target: '_blank',
    },
    localizations && {
      name: 'localizations',
      order: 70,
      place: 'bar',
      label: 'Localizations',
      icon: <Languages />,
      href: localizations,
    },
  ];
}
