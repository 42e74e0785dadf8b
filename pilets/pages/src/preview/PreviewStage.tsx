import { Notice } from '@waystation/ui';
import { useEffect, useState, type ReactNode } from 'react';
import styles from './preview.module.css';
import { PreviewFrame } from './PreviewFrame';

interface PreviewStageProps {
  url: string;
  locale: string;
  /** Of the device. The frame is scaled down where there is less room. */
  width: number;
  failure: string | undefined;
  onLoad: (preview: Document | undefined) => void;
}

function useWidthOf(element: HTMLElement | null): number | undefined {
  const [width, setWidth] = useState<number>();
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry?.contentRect.width));
    if (element) observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return width;
}

export function PreviewStage({
  url,
  locale,
  width,
  failure,
  onLoad,
}: PreviewStageProps): ReactNode {
  const [stage, setStage] = useState<HTMLElement | null>(null);
  const scale = Math.min(1, (useWidthOf(stage) ?? width) / width);
  return (
    <>
      {failure && (
        <Notice tone="warning" title="The preview is behind">
          {failure}
        </Notice>
      )}
      <div ref={setStage} className={styles.stage}>
        <PreviewFrame
          {...{ locale, url }}
          style={{ width, height: `${100 / scale}%`, transform: `scale(${scale})` }}
          onLoad={({ currentTarget }) => onLoad(currentTarget.contentDocument ?? undefined)}
        />
      </div>
    </>
  );
}
