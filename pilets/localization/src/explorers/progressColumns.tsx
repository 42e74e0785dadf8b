import { RelativeTime, type Column } from '@waystation/ui';
import { OpenWork } from '../progress/OpenWork';
import { ProgressMeter } from '../progress/ProgressMeter';
import { Assignee } from '../work/Assignee';
import type { LocalizationRow, LocalizationSortKey } from './localizationsApi';

/** The columns that both Explorers end with. */
export const progressColumns: Column<LocalizationRow, LocalizationSortKey>[] = [
  {
    header: 'Words',
    width: 76,
    align: 'end',
    isSecondary: true,
    sortBy: 'WORDS',
    firstDirection: 'DESC',
    cell: ({ wordCount }) => wordCount.toLocaleString('en'),
  },
  { header: 'State', width: '2.2fr', cell: ({ progress }) => <OpenWork progress={progress} /> },
  {
    header: 'Approved',
    width: 136,
    sortBy: 'PROGRESS',
    cell: ({ progress }) => <ProgressMeter progress={progress} />,
  },
  { header: 'Assigned to', width: 136, sortBy: 'DUE_AT', cell: (row) => <Assignee {...row} /> },
  {
    header: 'Changed',
    width: 120,
    isSecondary: true,
    sortBy: 'UPDATED_AT',
    firstDirection: 'DESC',
    cell: ({ updatedAt }) => <RelativeTime value={updatedAt} />,
  },
];
