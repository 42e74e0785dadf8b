import { skipToken, useMutation, useQuery } from '@tanstack/react-query';
import {
  Button,
  chooseFiles,
  counted,
  Dialog,
  DialogFooter,
  EncodingInput,
  errorMessage,
  Facts,
  Muted,
  Notice,
  notify,
  ShortList,
  Spinner,
  Stack,
} from '@waystation/ui';
import { useState, type ReactNode } from 'react';
import type { Site } from '../sites/sitesApi';
import { importRedirects, type ImportedRow } from './redirectsApi';

function rowsWith(
  rows: readonly ImportedRow[],
  ...outcomes: ImportedRow['outcome'][]
): ImportedRow[] {
  return rows.filter(({ outcome }) => outcomes.includes(outcome));
}

const amount = (count: number): string => counted(count, 'row');

function Outlook({ rows }: { rows: readonly ImportedRow[] }): ReactNode {
  const refused = rowsWith(rows, 'REFUSED');
  return (
    <>
      <Facts
        facts={[
          { label: 'New', value: amount(rowsWith(rows, 'ADDED').length) },
          { label: 'Changed', value: amount(rowsWith(rows, 'CHANGED').length) },
          { label: 'There already', value: amount(rowsWith(rows, 'UNCHANGED').length) },
        ]}
      />
      {refused.length > 0 && (
        <Notice tone="warning" title={`${amount(refused.length)} will be left out`}>
          <ShortList label="Rows that are left out" items={refused}>
            {({ line, message }) => `Line ${line}: ${message}`}
          </ShortList>
        </Notice>
      )}
    </>
  );
}

/** Tries a file first, and shows what it would do. */
export function ImportDialog({ site, onClose }: { site: Site; onClose: () => void }): ReactNode {
  const [file, setFile] = useState<File>();
  const [encoding, setEncoding] = useState<string | null>(null);
  const given = file && { siteId: site.id, file, encoding };
  const trial = useQuery({
    queryKey: ['redirect import', file?.name, file?.lastModified, file?.size, encoding],
    queryFn: given ? () => importRedirects(given, true) : skipToken,
    gcTime: 0,
  });
  const run = useMutation({
    mutationFn: async () => (given ? importRedirects(given, false) : []),
    onSuccess(rows) {
      notify({ title: `${amount(rowsWith(rows, 'ADDED', 'CHANGED').length)} imported` });
      onClose();
    },
  });
  const count = rowsWith(trial.data ?? [], 'ADDED', 'CHANGED').length;
  const error = trial.error ?? run.error;

  return (
    <Dialog title={`Import redirects into ${site.name}`} onClose={onClose}>
      <Stack gap={4}>
        <Muted>
          A CSV file with the columns “from” and “to”. A target is an address, or the name of a page
          or a document. A column “type” can say permanent, temporary or alias.
        </Muted>
        <Stack direction="row">
          <Button
            onPress={() => chooseFiles({ accept: '.csv,.tsv,.txt' }, ([chosen]) => setFile(chosen))}
          >
            Choose a file…
          </Button>
          <bdi>{file?.name}</bdi>
          {trial.isFetching && <Spinner />}
        </Stack>
        {error && <Notice tone="danger">{errorMessage(error)}</Notice>}
        {(encoding || trial.error) && <EncodingInput value={encoding} onChange={setEncoding} />}
        {trial.data && <Outlook rows={trial.data} />}
        <DialogFooter>
          <Button onPress={onClose}>Cancel</Button>
          <Button
            variant="primary"
            isDisabled={count === 0}
            isPending={run.isPending}
            onPress={() => run.mutate()}
          >
            {count > 0 ? `Import ${amount(count)}` : 'Import'}
          </Button>
        </DialogFooter>
      </Stack>
    </Dialog>
  );
}
