import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { usePermission, type DocumentLibrary, type PickedDocument } from '@waystation/portal';
import {
  Button,
  chooseFiles,
  Dialog,
  DropZone,
  EmptyState,
  Loaded,
  Muted,
  SearchInput,
  Stack,
  useDebounced,
} from '@waystation/ui';
import { Images, SearchX, Upload } from 'lucide-react';
import { useEffect, useId, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { describeFormat } from '../describeFile';
import { documentsKey, listDocuments, type DocumentSummary } from '../documentsApi';
import { Thumbnail } from '../Thumbnail';
import { acceptedTypes } from '../uploads/uploadDocument';
import { UploadList } from '../uploads/UploadList';
import { useUploads } from '../uploads/useUploads';
import { kinds } from './kinds';
import styles from './picker.module.css';

const pageSize = 40;

interface CardsProps {
  documents: readonly DocumentSummary[];
  onPick: (document: PickedDocument) => void;
}

function Cards({ documents, onPick }: CardsProps): ReactNode {
  return (
    <ul className={styles.cards}>
      {documents.map((document) => (
        <li key={document.id}>
          <button type="button" onClick={() => onPick(document)}>
            <Thumbnail document={document} size="card" />
            <bdi>{document.title}</bdi> <Muted>{describeFormat(document.file)}</Muted>
          </button>
        </li>
      ))}
    </ul>
  );
}

export function PickerDialog({
  kind,
  onPick,
  onClose,
}: ComponentProps<DocumentLibrary['PickerDialog']>): ReactNode {
  const { noun } = kinds[kind];
  const canUpload = usePermission('documents.edit');
  const [search, setSearch] = useState('');
  const filter = { search: useDebounced(search, 200), kind: kinds[kind].filter };
  const query = useInfiniteQuery({
    queryKey: [...documentsKey, 'picker', filter],
    queryFn: ({ pageParam }) => listDocuments({ filter, offset: pageParam, limit: pageSize }),
    initialPageParam: 0,
    getNextPageParam: ({ totalCount }, _pages, offset) =>
      offset + pageSize < totalCount ? offset + pageSize : undefined,
    select: ({ pages }) => pages.flatMap(({ items }) => items),
    placeholderData: keepPreviousData,
  });
  const searchInput = useRef<HTMLInputElement>(null);
  useEffect(() => searchInput.current?.focus(), []);

  function pick({ id, title, alt }: PickedDocument): void {
    onPick({ id, title, alt });
    onClose();
  }
  const { uploads, add } = useUploads(useId(), { kind, onDone: pick });

  const empty = filter.search ? (
    <EmptyState icon={<SearchX />} title={`No ${noun}s match`}>
      Try other words.
    </EmptyState>
  ) : (
    <EmptyState icon={<Images />} title={`No ${noun}s yet`}>
      {canUpload && 'Drop one here, or press Upload.'}
    </EmptyState>
  );

  return (
    <Dialog
      title={`Choose a ${noun}`}
      size="wide"
      onClose={onClose}
      footer={<Button onPress={onClose}>Cancel</Button>}
    >
      <DropZone label="Drop to upload and use" onDrop={add} isDisabled={!canUpload}>
        <Stack gap={4}>
          <Stack direction="row" justify="space-between">
            <SearchInput
              ref={searchInput}
              label={`Search ${noun}s`}
              value={search}
              onChange={setSearch}
            />
            {canUpload && (
              <Button
                icon={<Upload />}
                onPress={() => chooseFiles({ accept: acceptedTypes[kind] }, add)}
              >
                Upload
              </Button>
            )}
          </Stack>
          <UploadList uploads={uploads} />
          <div className={styles.results}>
            <Loaded query={query}>
              {(found) => (found.length > 0 ? <Cards documents={found} onPick={pick} /> : empty)}
            </Loaded>
            {query.hasNextPage && (
              <Button
                isPending={query.isFetchingNextPage}
                onPress={() => void query.fetchNextPage()}
              >
                Show more
              </Button>
            )}
          </div>
        </Stack>
      </DropZone>
    </Dialog>
  );
}
