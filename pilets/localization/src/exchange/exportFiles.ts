import { downloadFile } from '@waystation/portal';
import type { LocalizationSelection } from '../work/workApi';

export const formatOptions = [
  {
    value: 'xliff12',
    label: 'XLIFF 1.2',
    description: 'For Trados, memoQ, Phrase and most other tools',
  },
  { value: 'xliff20', label: 'XLIFF 2.0', description: 'For newer tools' },
  { value: 'xlsx', label: 'Excel workbook', description: 'For someone without a translation tool' },
  { value: 'csv', label: 'CSV', description: 'For scripts, and any spreadsheet' },
];

export function exportTranslations(input: {
  format: string;
  selection: LocalizationSelection;
  openOnly?: boolean;
}): Promise<void> {
  return downloadFile('/api/v1/translations/export', input);
}
