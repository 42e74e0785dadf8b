import { File, FileArchive, FileAudio, FileText, FileVideo } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './documents.module.css';
import type { DocumentSummary } from './documentsApi';

const icons: [RegExp, ReactNode][] = [
  [/^video\//, <FileVideo />],
  [/^audio\//, <FileAudio />],
  [/^text\/|pdf|word|opendocument/, <FileText />],
  [/zip|tar|compressed/, <FileArchive />],
];

interface ThumbnailProps {
  document: DocumentSummary;
  /** `card` is as wide as its place. */
  size: 'row' | 'field' | 'card';
}

/** It stands beside the document's title, and so has no text of its own. */
export function Thumbnail({ document: { thumbnailUrl, file }, size }: ThumbnailProps): ReactNode {
  return (
    <span className={styles.thumbnail} data-size={size}>
      {thumbnailUrl ? (
        <img src={thumbnailUrl} alt="" loading="lazy" draggable={false} />
      ) : (
        (icons.find(([types]) => types.test(file.mimeType))?.[1] ?? <File />)
      )}
    </span>
  );
}
