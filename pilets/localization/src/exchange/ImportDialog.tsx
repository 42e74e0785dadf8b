import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { importPath } from '../paths';
import { FileDialog } from './FileDialog';

export const xliffExtensions = '.xlf,.xliff,.sdlxliff,.mqxliff,.mxliff,.xml';

export function ImportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const navigate = useNavigate();
  return (
    <FileDialog<{ id: string }>
      title="Import translations"
      help="XLIFF, an Excel workbook or CSV that was exported here, or a ZIP archive of several. You see what it would change before anything does."
      accept={`${xliffExtensions},.xlsx,.csv,.tsv,.txt,.zip`}
      route="/api/v1/translations/import"
      onAnswer={({ id }) => navigate(importPath(id))}
      onClose={onClose}
    />
  );
}
