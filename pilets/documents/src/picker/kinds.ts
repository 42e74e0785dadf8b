import type { DocumentKind } from '@waystation/portal';
import type { DocumentFilter } from '../documentsApi';

export const kinds: Record<DocumentKind, { noun: string; filter: DocumentFilter['kind'] }> = {
  image: { noun: 'picture', filter: 'IMAGE' },
  video: { noun: 'video', filter: 'VIDEO' },
  any: { noun: 'document', filter: null },
};
