import { useQuery } from '@tanstack/react-query';
import { localesQuery, usePermission } from '@waystation/portal';
import { LinkButton, type EmptyStateProps } from '@waystation/ui';
import { Globe } from 'lucide-react';
import { paths } from '../paths';

/** The empty state that leads to adding a locale, for as long as only one is active. */
export function useSingleLocaleState(): EmptyStateProps | undefined {
  const canManage = usePermission('localization.manage');
  const { data: locales } = useQuery(localesQuery);
  const [only, second] = locales?.filter(({ isActive }) => isActive) ?? [];
  if (!only || second) return undefined;

  const nextStep = canManage ? 'Add another' : 'Ask an administrator to add another';
  return {
    icon: <Globe />,
    title: 'No language to translate into yet',
    children: `${only.name} is the only active locale. ${nextStep} to start translating.`,
    action: canManage && (
      <LinkButton variant="primary" href={paths.settings}>
        Add a locale
      </LinkButton>
    ),
  };
}
