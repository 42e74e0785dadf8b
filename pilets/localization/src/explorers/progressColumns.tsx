import { RelativeTime, type Column } from '@waystation/ui';
import { OpenWork } from '../progress/OpenWork';
import { ProgressMeter } from '../progress/ProgressMeter';
import type { LocalizationRow, LocalizationSortKey } from './localizationsApi';

/** The columns that both Explorers end with. */
export const progressColumns: Column<LocalizationRow, LocalizationSortKey>[] = [
  { header: 'State', width: '2.2fr', cell: ({ progress }) => <OpenWork progress={progress} /> },
  {
    header: 'Approved',
    width: 144,
    sortBy: 'PROGRESS',
    cell: ({ progress }) => <ProgressMeter progress={progress} />,
  },
  {
    header: 'Changed',
    width: 128,
    sortBy: 'UPDATED_AT',
    firstDirection: 'DESC',
    cell: ({ updatedAt }) => <RelativeTime value={updatedAt} />,
  },
];
