import { useQuery } from '@tanstack/react-query';
import type { DetailsPanelProps } from '@waystation/portal';
import { Muted, Section } from '@waystation/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { releasePath } from './paths';
import { listReleases, openStates } from './releasesApi';

/** Tells whoever edits a page or a document that its draft is going to go live with a release. */
export function InReleases({ entityId: subjectId }: DetailsPanelProps): ReactNode {
  const { data } = useQuery({
    queryKey: ['releases', 'holding', { subjectId }],
    queryFn: () => listReleases({ filter: { subjectId, states: openStates } }),
    meta: { follows: ['releases'] },
  });
  if (!data?.totalCount) return null;
  return (
    <Section title="Releases">
      {data.items.map(({ id, name }) => (
        <Link key={id} to={releasePath(id)} dir="auto">
          {name}
        </Link>
      ))}
      <Muted>A release takes the draft as it is when the release is published.</Muted>
    </Section>
  );
}
