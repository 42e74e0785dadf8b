import type { UseQueryResult } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { hasUnsavedWork } from '../autosave/unsavedWork';
import { ErrorState, LoadingState, NotFoundState } from './states';

export interface LoadedProps<Data> {
  query: UseQueryResult<Data | null>;
  /** For "This review does not exist", which an answer of null leads to. */
  noun?: string;
  children: (data: Data) => ReactNode;
}

/**
 * Shows a query's data, or else its loading, error, not-found or no-permission state. A refetch
 * that fails never takes the data away, and one that finds it deleted spares unsaved text.
 *
 * @example <Loaded query={site} noun="site">{(site) => <Tree site={site} />}</Loaded>
 */
export function Loaded<Data>({ query, noun, children }: LoadedProps<Data>): ReactNode {
  const [lastFound, setLastFound] = useState(query.data);
  if (query.data != null && query.data !== lastFound) setLastFound(query.data);

  if (query.data != null) return children(query.data);
  if (query.data === null) {
    return lastFound != null && hasUnsavedWork() ? (
      children(lastFound)
    ) : (
      <NotFoundState noun={noun} />
    );
  }
  if (query.isError) return <ErrorState error={query.error} noun={noun} onRetry={query.refetch} />;
  return <LoadingState />;
}
