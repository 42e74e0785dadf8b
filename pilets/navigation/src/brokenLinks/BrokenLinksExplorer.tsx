import {
  graphql,
  request,
  useResolveRoute,
  type ResultOf,
  type VariablesOf,
} from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { Badge, Explorer, Muted, type List } from '@waystation/ui';
import { CircleCheck, FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { paths } from '../paths';

const listDocument = graphql(`
  query BrokenLinks($filter: BrokenLinkFilter, $sort: BrokenLinkSort, $offset: Int, $limit: Int) {
    brokenLinks(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
      totalCount
      items {
        id
        sourceKind
        sourceId
        sourceTitle
        locale
        siteKey
        siteName
        isLive
        isInDraft
        targetKind
        targetId
        targetTitle
        problem
      }
    }
  }
`);

type BrokenLink = ResultOf<typeof listDocument>['brokenLinks']['items'][number];
type Filter = NonNullable<VariablesOf<typeof listDocument>['filter']>;

async function listBrokenLinks(
  variables: VariablesOf<typeof listDocument>,
): Promise<List<BrokenLink>> {
  return (await request(listDocument, variables)).brokenLinks;
}

const sources = {
  PAGE: 'Page',
  DOCUMENT: 'Document',
  NODE: 'Node',
  REDIRECT: 'Redirect',
  SITE: 'Site',
};
const problems = { UNPUBLISHED: 'Not published', DELETED: 'Deleted' };
const places = { live: 'On the live site', draft: 'Only in a draft' };

function optionsOf(labels: Record<string, string>): { value: string; label: string }[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

function whereOf({ isLive, isInDraft }: BrokenLink): ReactNode {
  if (!isLive) return <Muted>{places.draft}</Muted>;
  return isInDraft ? places.live : 'Mended in the draft';
}

export function BrokenLinksExplorer(): ReactNode {
  const resolveRoute = useResolveRoute();

  function sourcePath({
    sourceKind,
    sourceId,
    sourceTitle,
    locale,
    siteKey,
  }: BrokenLink): string | undefined {
    if (sourceKind === 'REDIRECT')
      return `${paths.redirects}?${new URLSearchParams({ site: siteKey ?? '', search: sourceTitle })}`;
    const segments = sourceKind === 'PAGE' && locale ? { pageId: sourceId, locale } : sourceId;
    return resolveRoute(`${sourceKind.toLowerCase()}-details`, segments);
  }

  return (
    <Explorer
      title="Broken links"
      noun={{ one: 'broken link', other: 'broken links' }}
      queryKey={['broken links']}
      filters={[
        { name: 'sourceKind', label: 'From', options: optionsOf(sources) },
        { name: 'problem', label: 'Target', options: optionsOf(problems) },
        { name: 'where', label: 'Where', options: optionsOf(places) },
      ]}
      toFilter={({ search, sourceKind, problem, where }) =>
        ({ search, sourceKind, problem, isLive: where ? where === 'live' : undefined }) as Filter
      }
      load={listBrokenLinks}
      rowHref={sourcePath}
      columns={[
        { header: 'From', cell: ({ sourceTitle }) => <bdi>{sourceTitle}</bdi>, sortBy: 'SOURCE' },
        {
          header: 'Kind',
          width: 180,
          cell: ({ sourceKind, locale, siteName }) =>
            [sources[sourceKind], locale ? localeName(locale) : sourceKind !== 'SITE' && siteName]
              .filter(Boolean)
              .join(' · '),
        },
        {
          header: 'Leads to',
          cell: ({ targetTitle }) =>
            targetTitle ? <bdi>{targetTitle}</bdi> : <Muted>Not for you to see</Muted>,
          sortBy: 'TARGET',
        },
        {
          header: 'Target',
          width: 140,
          cell: ({ problem }) => (
            <Badge tone={problem === 'DELETED' ? 'danger' : 'warning'}>{problems[problem]}</Badge>
          ),
        },
        { header: 'Where', width: 160, cell: whereOf },
      ]}
      rowActions={({ targetKind, targetId, targetTitle, problem }) => {
        const href = resolveRoute(`${targetKind.toLowerCase()}-details`, targetId);
        return [
          problem === 'UNPUBLISHED' &&
            targetTitle !== null &&
            href !== undefined && { label: 'Open the target', icon: <FileText />, href },
        ];
      }}
      empty={{
        icon: <CircleCheck />,
        title: 'No broken links',
        children: 'Every link to a page or a document has a live target.',
      }}
    />
  );
}
