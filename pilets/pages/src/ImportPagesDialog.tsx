import { useMutation } from '@tanstack/react-query';
import { queryClient, uploadFile } from '@waystation/portal';
import {
  ActionButton,
  Button,
  chooseFiles,
  counted,
  Dialog,
  DialogFooter,
  errorMessage,
  Muted,
  Notice,
  Spinner,
  Stack,
} from '@waystation/ui';
import type { ReactNode } from 'react';

interface Report {
  counts: { page?: number };
}

/** Tries page XML first, and then imports it as drafts. */
export function ImportPagesDialog({ onClose }: { onClose: () => void }): ReactNode {
  const trial = useMutation({
    async mutationFn(file: File) {
      // A bundle takes the same route, and can publish without a word.
      if ((await file.slice(0, 100).text()).trimStart().startsWith('{'))
        throw new Error('This is a content bundle. Import it with “waystation import”.');
      return uploadFile<Report>('/api/v1/import?dryRun=true', file);
    },
  });
  const { variables: file, data: report, error } = trial;
  const count = report?.counts.page ?? 0;
  const amount = counted(count, 'page');

  async function importPages(): Promise<void> {
    if (file) await uploadFile('/api/v1/import', file);
    await queryClient.invalidateQueries({ queryKey: ['pages'] });
    onClose();
  }

  return (
    <Dialog title="Import page XML" onClose={onClose}>
      <Stack gap={4}>
        <Muted>
          Each section in the file replaces that part of a page’s draft, and new pages are created.
          Nothing is published.
        </Muted>
        <Stack direction="row">
          <Button
            onPress={() =>
              chooseFiles({ accept: '.xml' }, ([chosen]) => chosen && trial.mutate(chosen))
            }
          >
            Choose a file…
          </Button>
          <bdi>{file?.name}</bdi>
          {trial.isPending && <Spinner />}
        </Stack>
        {error && <Notice tone="danger">{errorMessage(error)}</Notice>}
        <DialogFooter>
          <Button onPress={onClose}>Cancel</Button>
          <ActionButton
            isPrimary
            label={report ? `Import ${amount}` : 'Import'}
            isDisabled={count === 0}
            onAction={importPages}
            doneMessage={`Imported ${amount}`}
          />
        </DialogFooter>
      </Stack>
    </Dialog>
  );
}
