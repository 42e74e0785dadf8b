import { cmsSiteFile } from '@waystation/content';
import { chooseFiles, IconButton } from '@waystation/ui';
import { ChevronRight, FilePlus, Upload } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { statusLabels } from '../ChangeBadge';
import station from '../design.module.css';
import { errorsIn, type Design, type DesignFile } from '../designApi';
import { filePath } from '../paths';
import styles from './files.module.css';
import { folderOf, NewFileDialog } from './pathDialogs';
import { UploadDialog } from './UploadDialog';

interface FileListProps {
  design: Design;
  selected: string;
}

function Folder({ design, selected, folder }: FileListProps & { folder: string }): ReactNode {
  const inside = design.files.filter(({ path }) => path.startsWith(folder));
  const own = inside.filter(({ path }) => folderOf(path) === folder);
  const subfolders = new Set(
    inside
      .filter((file) => !own.includes(file))
      .map(({ path }) => path.slice(0, path.indexOf('/', folder.length) + 1)),
  );
  const errors = errorsIn(design.problems);
  const isFirst = ({ path }: DesignFile): number => Number(path === cmsSiteFile);

  /** Of one file, or of all in a folder. */
  function markOf(files: DesignFile[]): ReactNode {
    if (errors.some(({ file }) => files.some(({ path }) => path === file)))
      return <small data-status="ERROR">Error</small>;
    const statuses = new Set(files.map(({ status }) => status));
    const [status = 'LIVE'] = statuses.size > 1 ? (['CHANGED'] as const) : statuses;
    return status !== 'LIVE' && <small data-status={status}>{statusLabels[status]}</small>;
  }

  return (
    <ul>
      {own
        .sort((one, other) => isFirst(other) - isFirst(one))
        .map((file) => (
          <li key={file.path}>
            <Link
              to={filePath(file.path)}
              title={file.path}
              aria-current={file.path === selected || undefined}
            >
              <span>{file.path.slice(folder.length)}</span> {markOf([file])}
            </Link>
          </li>
        ))}
      {[...subfolders].map((subfolder) => (
        <li key={subfolder}>
          <Branch
            name={subfolder.slice(folder.length, -1)}
            mark={markOf(inside.filter(({ path }) => path.startsWith(subfolder)))}
            holdsSelected={selected.startsWith(subfolder)}
          >
            <Folder design={design} selected={selected} folder={subfolder} />
          </Branch>
        </li>
      ))}
    </ul>
  );
}

/** It opens when a file in it is selected, and closes only by hand. */
function Branch({
  name,
  mark,
  holdsSelected,
  children,
}: {
  name: string;
  /** Stands for the marks inside, while it is closed. */
  mark: ReactNode;
  holdsSelected: boolean;
  children: ReactNode;
}): ReactNode {
  const [{ isOpen, held }, setState] = useState({ isOpen: holdsSelected, held: holdsSelected });
  if (held !== holdsSelected) setState({ isOpen: isOpen || holdsSelected, held: holdsSelected });
  return (
    <details
      open={isOpen}
      onToggle={({ currentTarget }) => setState({ isOpen: currentTarget.open, held })}
    >
      <summary>
        <ChevronRight /> <span>{name}</span> {!isOpen && mark}
      </summary>
      {children}
    </details>
  );
}

export function FileList({ design, selected }: FileListProps): ReactNode {
  const [isAdding, setAdding] = useState(false);
  const [uploads, setUploads] = useState<File[]>([]);

  return (
    <nav className={styles.files} aria-label="Files">
      <div className={station.bar}>
        <h2>Files</h2>
        <span />
        <IconButton label="New file" icon={<FilePlus />} onPress={() => setAdding(true)} />
        <IconButton
          label="Upload files"
          icon={<Upload />}
          onPress={() => chooseFiles({ multiple: true }, setUploads)}
        />
      </div>
      <Folder design={design} selected={selected} folder="" />
      {isAdding && (
        <NewFileDialog
          design={design}
          folder={folderOf(selected)}
          onClose={() => setAdding(false)}
        />
      )}
      {uploads.length > 0 && (
        <UploadDialog design={design} files={uploads} onClose={() => setUploads([])} />
      )}
    </nav>
  );
}
