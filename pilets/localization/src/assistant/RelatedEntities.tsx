import { useQuery } from '@tanstack/react-query';
import { Section, useStore } from '@waystation/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useWorkbench } from '../details/Workbench';
import { entryPoints, localizationPath } from '../paths';
import { OpenWork } from '../progress/OpenWork';
import { relatedQuery } from './assistantApi';
import { Entries } from './Entries';

/** What is shown with this entity and has translations of its own, such as a page's pictures. */
export function RelatedEntities(): ReactNode {
  const { target, translation } = useWorkbench();
  const points = useStore(entryPoints);
  const query = useQuery(relatedQuery(target));
  if (!query.data?.length) return null;
  return (
    <Section title="Related">
      <Entries query={query}>
        {(related) => (
          <>
            <Link to={localizationPath(points, related, translation.lang)} dir="auto">
              {related.entityTitle}
            </Link>
            <header>
              <bdi>{related.typeTitle}</bdi>
              <OpenWork progress={related.progress} />
            </header>
          </>
        )}
      </Entries>
    </Section>
  );
}
