import type { LocalizationPreviewProps } from '@waystation/portal';
import { useLatest } from '@waystation/ui';
import { useEffect, useState, type ReactNode } from 'react';
import { elementOf, segmentAt } from './previewSegments';
import { PreviewStage } from './PreviewStage';
import { useLivePreview } from './useLivePreview';

const width = 640;

/** Outlines what `find` gives, also after an update has replaced it. An animation is no part of the document. */
function highlight(preview: Document, find: () => Element | undefined): () => void {
  const look = { outline: '2px solid #5b62e0', outlineOffset: '4px', borderRadius: '2px' };
  let animation: Animation | undefined;
  function outline(): void {
    animation?.cancel();
    animation = find()?.animate([look, look], { fill: 'forwards' });
  }

  const view = preview.defaultView;
  const box = find()?.getBoundingClientRect();
  if (view && box && (box.top < 0 || box.bottom > view.innerHeight))
    view.scrollBy({ top: box.top - view.innerHeight / 4 });
  outline();
  const observer = new MutationObserver(outline);
  observer.observe(preview.body, { childList: true, subtree: true });
  return () => {
    observer.disconnect();
    animation?.cancel();
  };
}

/** The page in its template, beside Localization Details. */
export function TranslationPreview(props: LocalizationPreviewProps): ReactNode {
  const { entityId, locale, texts, unsavedTexts, currentField, onSelectField } = props;
  const [preview, setPreview] = useState<Document>();
  const url = `/api/v1/preview/${entityId}?${new URLSearchParams({ locale })}`;
  const failure = useLivePreview(preview, url, JSON.stringify({ segments: unsavedTexts }), texts);
  const shown = useLatest({ ...texts, ...unsavedTexts });

  useEffect(() => {
    function select(event: MouseEvent): void {
      event.preventDefault();
      const address = segmentAt(event.target as Element, shown.current);
      if (address) onSelectField(address);
    }
    preview?.addEventListener('click', select);
    return () => preview?.removeEventListener('click', select);
  }, [preview, shown, onSelectField]);

  useEffect(() => {
    if (!preview || !currentField) return undefined;
    return highlight(preview, () => elementOf(preview, currentField, shown.current));
  }, [preview, currentField, shown]);

  return <PreviewStage {...{ url, locale, width, failure }} onLoad={setPreview} />;
}
