import { callService } from '@waystation/portal';
import type { EntityQuery, List, ListRequest } from '@waystation/ui';

/** The key that an administrator registers it under, and its id in the localization service. */
export const service = 'movies';

export interface MovieValues {
  title: string;
  synopsis: string;
  year: number | null;
}

export interface Movie extends MovieValues {
  id: string;
  revision: number;
}

/** The example service has few movies, and gives them all at once. */
export async function listMovies({
  filter,
  offset,
  limit,
}: ListRequest<{ search: string }, never>): Promise<List<Movie>> {
  const search = filter.search.toLowerCase();
  const movies = await callService<Movie[]>(service, '/movies');
  const found = movies.filter(({ title }) => title.toLowerCase().includes(search));
  return { items: found.slice(offset, offset + limit), totalCount: found.length };
}

const pathOf = (id: string): string => `/movies/${encodeURIComponent(id)}`;

/** The portal hears of a deletion while Details is still on screen, and has it read again. */
const deletions = new Map<string, Promise<boolean>>();

export function movieQuery(id: string): EntityQuery<Movie> {
  return {
    queryKey: ['movies', id],
    queryFn: async () =>
      (await deletions.get(id)) ? null : callService<Movie>(service, pathOf(id)),
  };
}

export function createMovie(body: MovieValues): Promise<Movie> {
  return callService(service, '/movies', { method: 'POST', body });
}

/** The service answers 409 to an outdated revision, and Details then merges or shows the conflict. */
export function updateMovie(
  id: string,
  changes: Partial<MovieValues>,
  revision: number,
): Promise<Movie> {
  return callService(service, pathOf(id), { method: 'PATCH', body: { ...changes, revision } });
}

export function deleteMovie(id: string): Promise<void> {
  const deletion = callService(service, pathOf(id), { method: 'DELETE' });
  deletions.set(
    id,
    deletion.then(
      () => true,
      () => false,
    ),
  );
  return deletion;
}
