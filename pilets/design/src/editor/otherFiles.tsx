import { EmptyState, Muted } from '@waystation/ui';
import { File, FileX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DesignFile } from '../designApi';
import styles from './editor.module.css';

export function BinaryFile({ file: { path, size, hash } }: { file: DesignFile }): ReactNode {
  const about = `${Math.ceil(size / 1024).toLocaleString('en')} kB. To replace it, upload a file with the same name.`;
  if (!/^assets\/.+\.(png|jpe?g|gif|webp|avif|ico)$/i.test(path)) {
    return (
      <EmptyState icon={<File />} title="This file is not text">
        {about}
      </EmptyState>
    );
  }
  const name = path.split('/').slice(1).map(encodeURIComponent).join('/');
  return (
    <div className={styles.image}>
      <img src={`/_/design/draft/${name}?v=${hash}`} alt={path} />
      <Muted>{about}</Muted>
    </div>
  );
}

export function MissingFile(): ReactNode {
  return (
    <EmptyState icon={<FileX />} title="The draft has no such file">
      It may have been renamed or deleted. Earlier versions still have it.
    </EmptyState>
  );
}
