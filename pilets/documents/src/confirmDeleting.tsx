import { Notice, Stack, type Confirmation, type Selection } from '@waystation/ui';
import { listUses, type DocumentFilter } from './documentsApi';
import { UseList } from './UseList';

const consequence = 'What is live goes offline at once. It can be restored from the recycle bin.';

/** The question before deleting, with the places that would lose something. */
export async function confirmDeleting(
  what: string,
  selection: Selection<DocumentFilter>,
): Promise<Confirmation> {
  const uses = await listUses(selection);
  const question = { title: `Delete ${what}?`, tone: 'danger' } as const;
  if (uses.length === 0) return { ...question, message: consequence, confirmLabel: 'Delete' };
  return {
    ...question,
    confirmLabel: 'Delete anyway',
    message: (
      <Stack gap={3}>
        <p>{consequence}</p>
        <Notice tone="warning" title="Still in use">
          Pictures and links will be missing in these places.
        </Notice>
        <UseList uses={uses} target="_blank" />
      </Stack>
    ),
  };
}
