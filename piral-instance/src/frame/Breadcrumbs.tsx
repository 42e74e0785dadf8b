import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useStationTitle } from '@waystation/ui';
import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import styles from './frame.module.css';
import { useCanOpen, useFindPage, type FoundPage } from './usePages';

export function Breadcrumbs(): ReactNode {
  const { pathname, search } = useLocation();
  const findPage = useFindPage();
  const canOpen = useCanOpen();

  // A crumb leads back to a list as it was left, with its search, filters and sort.
  const [lastSearch, setLastSearch] = useState<Record<string, string>>({});
  if (lastSearch[pathname] !== search) setLastSearch({ ...lastSearch, [pathname]: search });

  const segments = pathname.split('/').filter(Boolean);
  const trail = segments.flatMap((_segment, index) => {
    const path = `/${segments.slice(0, index + 1).join('/')}`;
    const page = findPage(path);
    return page?.breadcrumb && canOpen(path) ? [{ path, page }] : [];
  });

  return (
    <nav aria-label="Breadcrumbs" className={styles.breadcrumbs}>
      <ol>
        <li>
          <Link to="/" aria-current={pathname === '/' ? 'page' : undefined}>
            Home
          </Link>
        </li>
        {trail.map(({ path, page }) => (
          <li key={path}>
            <ChevronRight />
            <Link
              to={path + (lastSearch[path] ?? '')}
              dir="auto"
              aria-current={path === pathname ? 'page' : undefined}
            >
              <CrumbText path={path} page={page} />
            </Link>
          </li>
        ))}
      </ol>
    </nav>
  );
}

function CrumbText({ path, page }: { path: string; page: FoundPage }): ReactNode {
  const { breadcrumb, params } = page;
  // A new station title is the sign that something in the trail may have been renamed.
  const title = useStationTitle();
  const { data, isError } = useQuery({
    queryKey: ['breadcrumb', path, title],
    queryFn: async () =>
      String((typeof breadcrumb === 'function' && (await breadcrumb(params))) || ''),
    enabled: typeof breadcrumb === 'function',
    placeholderData: keepPreviousData,
    retry: false,
  });
  if (typeof breadcrumb === 'string') return breadcrumb;
  return data || (isError || data === '' ? 'Details' : '…');
}
