import { useQuery } from '@tanstack/react-query';
import { useRouteParam } from '@waystation/portal';
import { canonicalLocale } from '@waystation/translation';
import { EmptyState, LinkButton, Loaded } from '@waystation/ui';
import { Languages } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { usePageRules } from '../pageModel';
import { pageQuery } from '../pageQuery';
import { pagePath } from '../paths';
import { VariationDetails } from './VariationDetails';

export function PageDetails(): ReactNode {
  const id = useRouteParam('pageId');
  const query = useQuery(pageQuery(id));
  const rulesQuery = usePageRules();
  const wanted = useSearchParams()[0].get('locale');

  return (
    <Loaded key={id} query={query} noun="page">
      {(page) => {
        const locale = wanted ? canonicalLocale(wanted) : page.sourceLocale;
        const variation = page.variations.find((one) => one.locale === locale);
        // Showing the source instead could get the wrong locale edited or published.
        return variation ? (
          <Loaded query={rulesQuery}>
            {(rules) => <VariationDetails {...{ page, variation, rules }} />}
          </Loaded>
        ) : (
          <EmptyState
            icon={<Languages />}
            title={`This page has no locale “${wanted}”`}
            action={<LinkButton href={pagePath(id)}>Open its source</LinkButton>}
          >
            The locale may have been switched off, or the address may be mistyped.
          </EmptyState>
        );
      }}
    </Loaded>
  );
}
