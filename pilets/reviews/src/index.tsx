import {
  queryClient,
  registerLocalizationEntryPoints,
  routeTo,
  type PiletApi,
} from '@waystation/portal';
import { Plus, Star } from 'lucide-react';
import { ReviewCreate } from './ReviewCreate';
import { ReviewDetails } from './ReviewDetails';
import { listReviews, reviewQuery } from './reviewsApi';
import { ReviewsExplorer } from './ReviewsExplorer';
import { paths, reviewPath } from './paths';

export function setup(app: PiletApi): void {
  const permissions = ['reviews.read'];
  const station = { name: 'reviews', path: paths.explorer, label: 'Reviews', icon: <Star /> };

  app.registerPage(paths.explorer, ReviewsExplorer, { breadcrumb: 'Reviews', permissions });
  app.registerPage(paths.create, ReviewCreate, {
    breadcrumb: 'New review',
    permissions: ['reviews.edit'],
  });
  app.registerPage(paths.details, ReviewDetails, {
    breadcrumb: async ({ reviewId = '' }) =>
      (await queryClient.ensureQueryData(reviewQuery(reviewId)))?.title ?? 'Review',
    permissions,
  });

  app.registerTile({ ...station, kind: 'home', description: 'Write, rate and find reviews.' });
  app.registerNavigationItem({ ...station, categoryName: 'Content' });
  app.registerCommand({
    name: 'new-review',
    label: 'New review',
    icon: <Plus />,
    href: paths.create,
    permissions: ['reviews.edit'],
  });
  app.registerSearchProvider({
    ...station,
    permissions,
    async search(search, { limit }) {
      const { items } = await listReviews({ filter: { search }, limit });
      return items.map(({ id, title }) => ({ label: title, path: reviewPath(id) }));
    },
  });

  app.setRouteResolver('review-details', routeTo(paths.details));
  registerLocalizationEntryPoints(
    [{ root: paths.details, entityIdParam: 'reviewId', entityType: 'review' }],
    app,
  );
}
