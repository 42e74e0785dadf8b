import { useLocalizationPath } from '@waystation/portal';
import { LinkButton } from '@waystation/ui';
import { Languages } from 'lucide-react';
import type { ReactNode } from 'react';
import type { VariationProps } from './VariationDetails';

/** Leads to Localization Details, while there is such a station. */
export function TranslationLink({
  page,
  variation,
  children,
}: VariationProps & { children: ReactNode }): ReactNode {
  const href = useLocalizationPath()('page', page.id, variation.locale);
  return (
    href && (
      <LinkButton href={href} icon={<Languages />}>
        {children}
      </LinkButton>
    )
  );
}
