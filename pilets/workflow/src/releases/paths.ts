export const paths = {
  explorer: '/releases',
  create: '/releases/create',
  details: '/releases/:releaseId',
  preview: '/releases/:releaseId/preview',
} as const;

export function releasePath(id: string): string {
  return `${paths.explorer}/${id}`;
}

/** It opens on the page or the site of `item`, and without one on the first site. */
export function previewPath(
  id: string,
  item?: { subjectId: string; locale: string | null },
): string {
  const query = item && new URLSearchParams({ subject: item.subjectId, locale: item.locale ?? '' });
  return `${releasePath(id)}/preview${query ? `?${query}` : ''}`;
}
