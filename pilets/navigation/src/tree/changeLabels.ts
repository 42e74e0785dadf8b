import type { ChangeKind } from './treeApi';

export const changeLabels: Record<ChangeKind, string> = {
  ADDED: 'New',
  REMOVED: 'Deleted',
  MOVED: 'Moved',
  RENAMED: 'Renamed',
  REASSIGNED: 'Reassigned',
  HIDDEN: 'Hidden',
  SHOWN: 'Shown',
  RESTYLED: 'Master page',
  RECONFIGURED: 'Reconfigured',
  TRANSLATED: 'Translated',
};
