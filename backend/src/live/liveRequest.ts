import type { Context } from '../platform/context';
import type { Visitor } from './access/visitorCookie';
import type { Catalog } from './catalog';

export interface LiveRequest {
  context: Context;
  /** As this visitor may see it. */
  catalog: Catalog;
  url: URL;
  /** Of a preview, as in its scene. */
  documentPath?: (id: string) => string;
  visitor?: Visitor;
}

/** Text that is to be sent, or a redirect. */
export interface Answer {
  status: number;
  body: string;
  /** HTML, unless this says otherwise. */
  type?: string;
  location?: string;
  /** It can change without any publishing, so it must not be cached. */
  isDynamic?: boolean;
}
