import type { LocalizationPreviewProps } from '@waystation/portal';
import { useLatest } from '@waystation/ui';
import { useEffect, useState, type ReactNode } from 'react';
import { elementOf, segmentAt } from './previewSegments';
import { PreviewStage } from './PreviewStage';
import { useLivePreview } from './useLivePreview';

const width = 640;

/** An animation is no part of the document, so it outlasts the preview's updates. */
function highlight(element: Element): () => void {
  const view = element.ownerDocument.defaultView;
  const { top, bottom } = element.getBoundingClientRect();
  if (view && (top < 0 || bottom > view.innerHeight))
    view.scrollBy({ top: top - view.innerHeight / 4 });
  const look = { outline: '2px solid #5b62e0', outlineOffset: '4px', borderRadius: '2px' };
  const animation = element.animate([look, look], { fill: 'forwards' });
  return () => animation.cancel();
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
    const element = preview && currentField && elementOf(preview, currentField, shown.current);
    return element ? highlight(element) : undefined;
  }, [preview, currentField, shown]);

  return <PreviewStage {...{ url, locale, width, failure }} onLoad={setPreview} />;
}
