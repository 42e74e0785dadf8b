import type { DocumentSummary } from './documentsApi';

const units = ['bytes', 'kB', 'MB', 'GB'];

/** "812 bytes", "1.4 MB". */
export function describeSize(bytes: number): string {
  const step = Math.max(
    units.findLastIndex((_unit, index) => bytes >= 1024 ** index),
    0,
  );
  const amount = bytes / 1024 ** step;
  return `${amount.toLocaleString('en', { maximumFractionDigits: amount < 10 ? 1 : 0 })} ${units[step]}`;
}

/** "JPG · 1200 × 800". */
export function describeFormat({ extension, width, height }: DocumentSummary['file']): string {
  return extension.toUpperCase() + (width ? ` · ${width} × ${height}` : '');
}

export function describeFile(file: DocumentSummary['file']): string {
  return `${describeFormat(file)} · ${describeSize(file.size)}`;
}
