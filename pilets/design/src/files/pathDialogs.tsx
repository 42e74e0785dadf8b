import { canonicalDesignPath, designPathProblem, isTextFile } from '@waystation/content';
import { FormDialog, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { object, string, type Schema } from 'yup';
import { refreshDesign, renameFile, saveFile, type Design } from '../designApi';
import { filePath } from '../paths';

interface PathDialogProps {
  design: Design;
  onClose: () => void;
}

/** With its slash, or empty at the root. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** `own` is the file's present path, if it has one. */
function pathSchema({ files }: Design, own?: string): Schema {
  function problemOf(path: string): string | undefined {
    const taken = files.find(
      (file) => file.path !== own && file.path.toLowerCase() === path.toLowerCase(),
    );
    if (taken) return `There is a file ${taken.path} already.`;
    const isText = own === undefined || isTextFile(own);
    if (isTextFile(path) === isText) return designPathProblem(path);
    return isText
      ? 'End the name in .liquid, .css, .js, .json, .svg or another kind of text.'
      : 'This file is not text. Keep its ending.';
  }
  return object({
    path: string().test((written = '', { createError }) => {
      const problem = problemOf(canonicalDesignPath(written));
      return !problem || createError({ message: () => problem });
    }),
  });
}

export function NewFileDialog({
  design,
  folder,
  onClose,
}: PathDialogProps & { folder: string }): ReactNode {
  const navigate = useNavigate();

  async function add(values: { path: string }): Promise<void> {
    const path = canonicalDesignPath(values.path);
    await saveFile(path, path.endsWith('.json') ? '{}\n' : '', design.revision);
    await navigate(filePath(path, 1));
  }

  return (
    <FormDialog
      title="New file"
      submitLabel="Add file"
      initialValues={{ path: folder }}
      schema={pathSchema(design)}
      onSubmit={add}
      onClose={onClose}
    >
      <TextField
        name="path"
        label="Path"
        help="Such as elements/quote.liquid. Visitors can fetch only what is in “assets”."
        dir="ltr"
        autoFocus
      />
    </FormDialog>
  );
}

export function RenameDialog({
  design,
  path: from,
  onClose,
}: PathDialogProps & { path: string }): ReactNode {
  const navigate = useNavigate();

  async function rename(values: { path: string }): Promise<void> {
    const to = canonicalDesignPath(values.path);
    await renameFile(from, to);
    await refreshDesign();
    await navigate(filePath(to), { replace: true });
  }

  return (
    <FormDialog
      title={`Rename ${from}`}
      submitLabel="Rename"
      initialValues={{ path: from }}
      schema={pathSchema(design, from)}
      onSubmit={rename}
      onClose={onClose}
    >
      <TextField
        name="path"
        label="Path"
        help="Files that name it are not changed."
        dir="ltr"
        autoFocus
      />
    </FormDialog>
  );
}
