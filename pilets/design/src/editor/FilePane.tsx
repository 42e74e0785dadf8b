import { cmsSiteFile, isTextFile } from '@waystation/content';
import { Menu } from '@waystation/ui';
import { Pencil, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { ChangeBadge } from '../ChangeBadge';
import station from '../design.module.css';
import { deleteFile, refreshDesign, type Design } from '../designApi';
import { RenameDialog } from '../files/pathDialogs';
import { paths } from '../paths';
import { BinaryFile, MissingFile } from './otherFiles';
import { TextFile } from './TextFile';

export function FilePane({ design, path }: { design: Design; path: string }): ReactNode {
  const navigate = useNavigate();
  const [isRenaming, setRenaming] = useState(false);
  const file = design.files.find((known) => known.path === path);

  async function remove(): Promise<void> {
    await deleteFile(path, design.revision);
    await navigate(paths.design, { replace: true });
    await refreshDesign();
  }

  return (
    <>
      <div className={station.bar}>
        <h2>{path}</h2>
        {file && file.status !== 'LIVE' && <ChangeBadge status={file.status} />}
        <span />
        {file && path !== cmsSiteFile && (
          <Menu
            label="File actions"
            actions={[
              { label: 'Rename', icon: <Pencil />, onAction: () => setRenaming(true) },
              {
                label: 'Delete',
                icon: <Trash2 />,
                tone: 'danger',
                confirm: {
                  title: `Delete ${path}?`,
                  message: 'It goes from the draft. Earlier versions keep it.',
                  confirmLabel: 'Delete',
                  tone: 'danger',
                },
                onAction: remove,
                doneMessage: 'File deleted',
              },
            ]}
          />
        )}
      </div>
      {isTextFile(path) && <TextFile path={path} problems={design.problems} />}
      {!isTextFile(path) && (file ? <BinaryFile file={file} /> : <MissingFile />)}
      {isRenaming && (
        <RenameDialog design={design} path={path} onClose={() => setRenaming(false)} />
      )}
    </>
  );
}
