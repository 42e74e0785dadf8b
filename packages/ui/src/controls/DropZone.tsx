import { useState, type DragEvent, type ReactNode } from 'react';
import { notify } from '../overlays/Notifications';
import styles from './DropZone.module.css';

export interface DropZoneProps {
  /** Shown while files are held over it, such as "Drop to upload". */
  label: string;
  onDrop: (files: File[]) => void;
  /** Takes all the room that a station has. */
  isStation?: boolean;
  isDisabled?: boolean;
  children: ReactNode;
}

function filesOf({ items }: DataTransfer): File[] {
  const files = [...items].filter((item) => !item.webkitGetAsEntry()?.isDirectory);
  if (files.length < items.length) {
    const message = 'Open it, and drop the files that it holds.';
    notify({ tone: 'warning', title: 'A folder was left out', message });
  }
  return files.flatMap((item) => item.getAsFile() ?? []);
}

/**
 * Lets files be dropped on its children. Give keyboard users a button that calls `chooseFiles`.
 *
 * @example <DropZone label="Drop to attach" onDrop={attach}><Attachments /></DropZone>
 */
export function DropZone(props: DropZoneProps): ReactNode {
  const { label, onDrop, isStation, isDisabled, children } = props;
  const [isOver, setOver] = useState(false);

  function withFiles(handle: (event: DragEvent) => void): (event: DragEvent) => void {
    return (event) => {
      if (isDisabled || !event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      handle(event);
    };
  }

  return (
    <div
      className={styles.zone}
      data-station={isStation || undefined}
      onDragOver={withFiles(() => setOver(true))}
      onDragLeave={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget as Node | null)) setOver(false);
      }}
      onDrop={withFiles(({ dataTransfer }) => {
        setOver(false);
        onDrop(filesOf(dataTransfer));
      })}
    >
      {children}
      {isOver && (
        <div className={styles.target}>
          <span>{label}</span>
        </div>
      )}
    </div>
  );
}
