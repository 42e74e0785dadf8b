import type { Rendition } from '../modules/documents/images/renditionNames';
import type { Database } from '../platform/database/connect';
import type { Obstacle } from './access/Gate';
import type { Place } from './addresses';
import type { ServedDocument } from './liveDocuments';
import type { ServedPage } from './livePages';
import type { SiteNode } from './siteTree';

export type ServedElement = ServedPage | ServedDocument;

export interface Outcome {
  status: 200 | 301 | 302 | 400 | 403 | 404;
  place: Place;
  /** Absent with 200 for the front door of a site that has no home page, or of no site. */
  element?: ServedElement;
  /** The size of a picture that is asked for. */
  rendition?: Rendition;
  activeNode?: SiteNode;
  location?: string;
  /** Why the visitor is refused, or sent to sign in. */
  obstacle?: Obstacle;
}

export interface Resolution extends Outcome {
  /** How it came to this, in words. */
  steps: string[];
}

/** One URL on its way to an outcome. */
export interface Lookup {
  db: Database;
  url: URL;
  steps: string[];
  /** The node that `ActiveID` names. */
  chosenNode?: SiteNode;
}
