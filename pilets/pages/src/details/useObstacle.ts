import { useQuery } from '@tanstack/react-query';
import type { Page, Variation } from '../pageQuery';
import { sitesQuery } from '../pagesApi';
import { findObstacle, type Obstacle } from './findObstacle';

export function useObstacle(page: Page, variation: Variation): Obstacle | undefined {
  const { data: sites } = useQuery(sitesQuery);
  return sites && findObstacle(page, variation, sites);
}
