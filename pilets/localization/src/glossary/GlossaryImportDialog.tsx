import { queryClient } from '@waystation/portal';
import {
  ActionButton,
  Button,
  counted,
  DialogFooter,
  Facts,
  Muted,
  Notice,
  ShortList,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import { FileDialog, type Send } from '../exchange/FileDialog';
import { glossaryKey } from './glossaryApi';

interface Report extends Record<'addedCount' | 'changedCount' | 'unchangedCount', number> {
  refusals: { place: string; message: string }[];
  ignoredColumns: string[];
}

function Outlook({
  report,
  send,
  onClose,
}: {
  report: Report;
  send: Send<Report>;
  onClose: () => void;
}): ReactNode {
  const { addedCount, changedCount, unchangedCount, refusals, ignoredColumns } = report;
  const amount = counted(addedCount + changedCount, 'term');
  return (
    <>
      <Facts
        facts={[
          { label: 'New', value: counted(addedCount, 'term') },
          { label: 'Changed', value: counted(changedCount, 'term') },
          { label: 'There already', value: counted(unchangedCount, 'term') },
        ]}
      />
      {ignoredColumns.length > 0 && (
        <Muted>These columns are passed over: {ignoredColumns.join(', ')}.</Muted>
      )}
      {refusals.length > 0 && (
        <Notice tone="warning" title={`${counted(refusals.length, 'row')} will be left out`}>
          <ShortList label="Rows that are left out" items={refusals}>
            {({ place, message }) => `${place}: ${message}`}
          </ShortList>
        </Notice>
      )}
      <DialogFooter>
        <Button onPress={onClose}>Cancel</Button>
        <ActionButton
          isPrimary
          label={`Import ${amount}`}
          isDisabled={addedCount + changedCount === 0}
          doneMessage={`Imported ${amount}`}
          onAction={async () => {
            await send();
            await queryClient.invalidateQueries({ queryKey: glossaryKey });
            onClose();
          }}
        />
      </DialogFooter>
    </>
  );
}

export function GlossaryImportDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <FileDialog<Report>
      title="Import terms"
      help="CSV or an Excel workbook with a column “Term”, and one for each locale, such as “de” or “German”. An export shows the other columns."
      accept=".csv,.tsv,.txt,.xlsx"
      route="/api/v1/glossary/import"
      parameters={{ dryRun: 'true' }}
      renderAnswer={(report, send) => <Outlook {...{ report, send, onClose }} />}
      onClose={onClose}
    />
  );
}
