import {
  queryClient,
  registerLocalizationEntryPoints,
  routeTo,
  type PiletApi,
} from '@waystation/portal';
import { Clapperboard } from 'lucide-react';
import { movieQuery, service } from './moviesApi';
import { MovieCreate, MovieDetails, MoviesExplorer } from './stations';

export function setup(app: PiletApi): void {
  const permissions = [`services.${service}.call`];
  const station = { name: 'movies', path: '/movies', label: 'Movies', icon: <Clapperboard /> };
  const details = '/movies/:movieId';

  app.registerPage('/movies', MoviesExplorer, { breadcrumb: 'Movies', permissions });
  app.registerPage('/movies/create', MovieCreate, { breadcrumb: 'New movie', permissions });
  app.registerPage(details, MovieDetails, {
    breadcrumb: async ({ movieId = '' }) =>
      (await queryClient.ensureQueryData(movieQuery(movieId)))?.title ?? 'Movie',
    permissions,
  });
  app.registerTile({ ...station, kind: 'home', description: 'Keep the catalogue of movies.' });
  app.registerNavigationItem({ ...station, categoryName: 'Content' });
  app.setRouteResolver('movie-details', routeTo(details));
  registerLocalizationEntryPoints(
    [{ root: details, entityIdParam: 'movieId', entityType: 'movie', serviceId: service }],
    app,
  );
}
