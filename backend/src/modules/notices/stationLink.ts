/**
 * A place in the portal, as `app.resolveRoute` takes it. The backend knows no paths.
 *
 * @example { station: 'review-details', segments: { id } }
 */
export interface StationLink {
  station: string;
  segments?: Record<string, string>;
}
