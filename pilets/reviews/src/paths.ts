import { generatePath } from 'react-router';

export const paths = {
  explorer: '/reviews',
  create: '/reviews/create',
  details: '/reviews/:reviewId',
} as const;

export function reviewPath(reviewId: string): string {
  return generatePath(paths.details, { reviewId });
}
