import { queryClient } from '@waystation/portal';
import { Button, counted, DialogFooter, Notice } from '@waystation/ui';
import type { ReactNode } from 'react';
import { FileDialog } from '../exchange/FileDialog';
import { xliffExtensions } from '../exchange/ImportDialog';
import { memoryKey } from './memoryApi';

type Report = Record<'unitCount' | 'pairCount' | 'addedCount', number>;

export function MemoryImportDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <FileDialog<Report>
      title="Import into the memory"
      help="A TMX file, or XLIFF from any tool. Its pairs are added at once, and suggested to all translators."
      accept={`.tmx,${xliffExtensions}`}
      route="/api/v1/memory/import"
      onAnswer={() => queryClient.invalidateQueries({ queryKey: memoryKey })}
      renderAnswer={({ unitCount, pairCount, addedCount }) => (
        <>
          <Notice
            tone={addedCount > 0 ? 'success' : 'neutral'}
            title={`Added ${counted(addedCount, 'pair')}`}
          >
            The file has {counted(unitCount, 'unit')}, and {counted(pairCount, 'translation')}.
            {addedCount < pairCount && ' What the memory had already is not added again.'}
          </Notice>
          <DialogFooter>
            <Button variant="primary" onPress={onClose}>
              Done
            </Button>
          </DialogFooter>
        </>
      )}
      onClose={onClose}
    />
  );
}
