import { invalidField } from '../../platform/errors';
import type { NodeSettings } from './tree';

export type NodeTarget = Pick<NodeSettings, 'pageId' | 'documentId' | 'externalUrl'>;

/** A node leads to one thing. So edits that give it a target take away the one that it had. */
export function withOneTarget<Edits extends Partial<NodeTarget>>(edits: Edits): Edits {
  const { pageId = null, documentId = null, externalUrl = null } = edits;
  const count = [pageId, documentId, externalUrl].filter((target) => target !== null).length;
  if (count > 1) {
    throw invalidField(
      externalUrl === null ? 'documentId' : 'externalUrl',
      'A node leads to a page, a document or an external link, and not to several of them.',
    );
  }
  return count === 0 ? edits : { ...edits, pageId, documentId, externalUrl };
}
