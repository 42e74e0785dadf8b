import { useQuery } from '@tanstack/react-query';
import { useRouteParam } from '@waystation/portal';
import { Loaded, SelectInput, Spinner, Station } from '@waystation/ui';
import { ArrowLeft } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { labelOf } from './ItemList';
import { previewPath, releasePath } from './paths';
import { canBePreviewed } from './ReleaseItems';
import styles from './releases.module.css';
import { releaseQuery } from './releasesApi';
import { reviewQuery } from './reviewApi';

/** The frame runs no script and opens no link by itself, so the portal follows links for it. */
function followLinks(page: Document, shownUrl: string, goTo: (url: string) => void): void {
  page.addEventListener('click', (event) => {
    const href = (event.target as Element).closest('a[href]')?.getAttribute('href');
    if (!href) return;
    event.preventDefault();
    if (href.startsWith('#'))
      return page.getElementById(decodeURIComponent(href.slice(1)))?.scrollIntoView();
    if (href.startsWith('/api/v1/releases/')) return void window.open(href, '_blank', 'noopener');
    const url = URL.parse(href, shownUrl);
    if (url && /^https?:$/.test(url.protocol)) goTo(url.href);
  });
}

function Preview({ id, name }: { id: string; name: string }): ReactNode {
  const navigate = useNavigate();
  const [query, setQuery] = useSearchParams();
  const [loaded, setLoaded] = useState<{ source: string; url: string }>();
  const items = useQuery(reviewQuery(id)).data?.items.filter(canBePreviewed) ?? [];
  const source = `/api/v1/releases/${id}/preview?${query}`;
  const chosen = items.find(
    ({ subjectId, locale }) =>
      subjectId === query.get('subject') && (locale ?? '') === query.get('locale'),
  );

  function show(page: Document | null): void {
    const url = page?.querySelector('meta[name="waystation-url"]')?.getAttribute('content') ?? '';
    setLoaded({ source, url });
    if (page) followLinks(page, url, (next) => setQuery({ url: next }));
  }

  return (
    <Station
      title={`The site after “${name}”`}
      actions={[{ label: 'Back to the release', icon: <ArrowLeft />, href: releasePath(id) }]}
      width="full"
    >
      <div className={styles.addressBar}>
        <SelectInput
          label="Go to"
          variant="filter"
          options={items.map((item) => ({ value: item.id, label: labelOf(item) }))}
          value={chosen?.id ?? null}
          onChange={(itemId) =>
            void navigate(
              previewPath(
                id,
                items.find((item) => item.id === itemId),
              ),
            )
          }
        />
        <output aria-label="Address">{loaded?.source === source ? loaded.url : <Spinner />}</output>
      </div>
      <iframe
        key={source}
        className={styles.frame}
        title="Preview of the release"
        src={source}
        sandbox="allow-same-origin"
        onLoad={({ currentTarget }) => show(currentTarget.contentDocument)}
      />
    </Station>
  );
}

export function ReleasePreview(): ReactNode {
  const query = useQuery(releaseQuery(useRouteParam('releaseId')));
  return (
    <Loaded query={query} noun="release">
      {(release) => <Preview {...release} />}
    </Loaded>
  );
}
