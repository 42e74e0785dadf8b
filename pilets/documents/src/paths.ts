import { generatePath } from 'react-router';

export const paths = {
  explorer: '/documents',
  details: '/documents/:documentId',
} as const;

export function documentPath(documentId: string): string {
  return generatePath(paths.details, { documentId });
}
