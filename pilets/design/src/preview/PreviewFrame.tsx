import { useEffect, useRef, useState, type ReactNode } from 'react';
import styles from './preview.module.css';

interface PreviewFrameProps {
  url: string;
  /** The frame loads again when it changes, and keeps its scroll position. */
  revision: number;
  /** The page is laid out this wide, and shrunk to fit. */
  width: number;
}

/** The `sandbox` lets no script of the design run. */
export function PreviewFrame({ url, revision, width }: PreviewFrameProps): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null);
  const loaded = useRef(revision);
  const [room, setRoom] = useState(width);
  const scale = Math.min(1, room / width);

  useEffect(() => {
    if (loaded.current !== revision) frame.current?.contentWindow?.location.reload();
    loaded.current = revision;
  }, [revision]);

  function measure(element: HTMLDivElement): () => void {
    const observer = new ResizeObserver(() => setRoom(element.clientWidth));
    observer.observe(element);
    return () => observer.disconnect();
  }

  // A frame that changed its address would add a step to the browser's history.
  return (
    <div ref={measure} className={styles.stage}>
      <iframe
        key={url}
        ref={frame}
        title="Preview of the draft design"
        src={url}
        sandbox="allow-same-origin"
        style={{ width, height: `${100 / scale}%`, scale }}
      />
    </div>
  );
}
