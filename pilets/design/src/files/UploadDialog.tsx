import { canonicalDesignPath, designLimits } from '@waystation/content';
import { Badge, errorMessage, FormDialog, StatusList, TextField } from '@waystation/ui';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { base64Of } from '../base64Of';
import { refreshDesign, uploadFile, type Design } from '../designApi';
import { filePath } from '../paths';

interface UploadDialogProps {
  design: Design;
  files: readonly File[];
  onClose: () => void;
}

/** A file that the design has in another letter case is the same file. */
function pathFor({ files }: Design, folder: string, { name }: File): string {
  const path = canonicalDesignPath(`${folder.trim().replace(/[/\\]+$/, '')}/${name}`);
  return files.find((file) => file.path.toLowerCase() === path.toLowerCase())?.path ?? path;
}

function Destinations({ design, files }: Omit<UploadDialogProps, 'onClose'>): ReactNode {
  const { folder } = useFormikContext<{ folder: string }>().values;
  const items = files.map((file) => {
    const path = pathFor(design, folder, file);
    const replaces = design.files.some((known) => known.path === path);
    return {
      id: path,
      label: path,
      status: <Badge tone={replaces ? 'warning' : 'info'}>{replaces ? 'Replaces' : 'New'}</Badge>,
    };
  });
  return <StatusList label="Files to upload" items={items} />;
}

export function UploadDialog({ design, files, onClose }: UploadDialogProps): ReactNode {
  const navigate = useNavigate();
  const isTemplates = files.every(({ name }) => /\.(liquid|xml)$/i.test(name));

  async function upload({ folder }: { folder: string }): Promise<void> {
    const tooLarge = files.find(({ size }) => size > designLimits.fileBytes);
    if (tooLarge)
      throw new Error(
        `${tooLarge.name} is larger than ${designLimits.fileBytes / 1024 / 1024} MB.`,
      );
    let path = '';
    try {
      for (const file of files) {
        path = pathFor(design, folder, file);
        await uploadFile(path, await base64Of(file), design.revision);
      }
    } catch (error) {
      throw new Error(`The upload stopped at ${path}. ${errorMessage(error)}`, { cause: error });
    } finally {
      await refreshDesign();
    }
    await navigate(filePath(path));
  }

  return (
    <FormDialog
      title="Upload files"
      submitLabel="Upload"
      initialValues={{ folder: isTemplates ? '' : 'assets' }}
      onSubmit={upload}
      onClose={onClose}
    >
      <TextField
        name="folder"
        label="Folder"
        help="Leave it empty for the design’s root."
        dir="ltr"
        autoFocus
      />
      <Destinations design={design} files={files} />
    </FormDialog>
  );
}
