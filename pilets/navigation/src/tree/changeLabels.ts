import type { ChangeKind } from './treeApi';

export const changeLabels: Record<ChangeKind, string> = {
  ADDED: 'New',
  REMOVED: 'Deleted',
  MOVED: 'Moved',
  RENAMED: 'Renamed',
  REASSIGNED: 'Reassigned',
  RESTYLED: 'Master page',
  TRANSLATED: 'Translated',
};
