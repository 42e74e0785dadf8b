import { useQuery } from '@tanstack/react-query';
import { usePermission, type DocumentInputProps } from '@waystation/portal';
import {
  Button,
  chooseFiles,
  DropZone,
  FieldGroup,
  IconButton,
  Muted,
  Stack,
  useLeaveGuard,
} from '@waystation/ui';
import { FolderOpen, Upload, X } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { describeFile } from '../describeFile';
import { DocumentLine } from '../DocumentLine';
import { summaryQuery } from '../documentsApi';
import { documentPath } from '../paths';
import { acceptedTypes } from '../uploads/uploadDocument';
import { UploadList } from '../uploads/UploadList';
import { useUploads } from '../uploads/useUploads';
import { kinds } from './kinds';
import styles from './picker.module.css';
import { PickerDialog } from './PickerDialog';

function Chosen({ id, noun }: { id: string; noun: string }): ReactNode {
  const { data: document, isError } = useQuery(summaryQuery(id));
  if (document === null) return <Muted>This {noun} has been deleted.</Muted>;
  if (!document) return <Muted>{isError ? `This ${noun} could not be read.` : 'Loading…'}</Muted>;
  const lacksAlt = document.kind === 'IMAGE' && !document.alt;
  return (
    // In a tab of its own, so that the editor keeps their place.
    <Link to={documentPath(id)} target="_blank" title={`Open this ${noun} in a new tab`}>
      <DocumentLine document={document} size="field">
        {lacksAlt ? 'No alternative text yet' : describeFile(document.file)}
      </DocumentLine>
    </Link>
  );
}

export function DocumentInput({ kind, value, onChange, ...frame }: DocumentInputProps): ReactNode {
  const { noun } = kinds[kind];
  const canChange = !frame.isReadOnly && !frame.isDisabled;
  const canUpload = usePermission('documents.edit') && canChange;
  const [isPicking, setPicking] = useState(false);
  const { uploads, add } = useUploads(useId(), { kind, onDone: ({ id }) => onChange(id) });
  useLeaveGuard(uploads.some(({ state }) => state !== 'failed'));

  return (
    <>
      <DropZone label="Drop to upload and use" onDrop={add} isDisabled={!canUpload}>
        <FieldGroup {...frame}>
          <div className={styles.chosen} onFocus={frame.onFocus} onBlur={frame.onBlur}>
            {value ? (
              <Chosen id={value} noun={noun} />
            ) : (
              <Muted>{canUpload ? `Drop a ${noun} here` : `No ${noun}`}</Muted>
            )}
            {canChange && (
              <Stack direction="row">
                <Button
                  icon={<FolderOpen />}
                  autoFocus={frame.autoFocus}
                  onPress={() => setPicking(true)}
                >
                  Choose
                </Button>
                {canUpload && (
                  <Button
                    icon={<Upload />}
                    onPress={() => chooseFiles({ accept: acceptedTypes[kind] }, add)}
                  >
                    Upload
                  </Button>
                )}
                {value && (
                  <IconButton
                    label={`Remove the ${noun}`}
                    icon={<X />}
                    onPress={() => onChange(null)}
                  />
                )}
              </Stack>
            )}
          </div>
          <UploadList uploads={uploads} />
        </FieldGroup>
      </DropZone>
      {isPicking && (
        <PickerDialog
          kind={kind}
          onPick={({ id }) => onChange(id)}
          onClose={() => setPicking(false)}
        />
      )}
    </>
  );
}
