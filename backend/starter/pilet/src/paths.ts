import { generatePath } from 'react-router';

export const paths = {
  explorer: '/sample-notes',
  create: '/sample-notes/create',
  details: '/sample-notes/:entryId',
} as const;

export function detailsPath(entryId: string): string {
  return generatePath(paths.details, { entryId });
}
