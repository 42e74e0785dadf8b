import { IconButton, SelectInput, useStore, type Option, type Store } from '@waystation/ui';
import { ExternalLink, Monitor, Smartphone, Tablet } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { VariationProps } from '../details/VariationDetails';
import { focusPart } from '../editor/focusPart';
import styles from './preview.module.css';
import { partAt, partWithText, revealPart } from './previewDom';
import { PreviewStage } from './PreviewStage';
import { useLivePreview } from './useLivePreview';

const devices = [
  { label: 'Phone', icon: <Smartphone />, width: 390 },
  { label: 'Tablet', icon: <Tablet />, width: 768 },
  { label: 'Desktop', icon: <Monitor />, width: 1280 },
];

interface PreviewPaneProps extends VariationProps {
  channels: readonly Option[];
  unsaved: Store<string>;
}

/** A click in the preview leads to its block in the editor, and the focus there scrolls the preview. */
function useLinkedFocus(preview: Document | undefined): void {
  useEffect(() => {
    if (!preview) return;
    function edit(event: MouseEvent): void {
      event.preventDefault();
      const clicked = event.target as Element;
      const part = partAt(clicked) ?? partWithText(clicked);
      if (part) focusPart(part, clicked.closest('p, h2, h3, h4, h5, h6, pre')?.textContent);
    }
    function follow({ target }: FocusEvent): void {
      const part = (target as Element).closest<HTMLElement>('[data-part]')?.dataset.part;
      if (preview && part) revealPart(preview, part);
    }
    preview.addEventListener('click', edit);
    document.addEventListener('focusin', follow);
    return () => {
      preview.removeEventListener('click', edit);
      document.removeEventListener('focusin', follow);
    };
  }, [preview]);
}

export function PreviewPane({ page, variation, channels, unsaved }: PreviewPaneProps): ReactNode {
  const [width, setWidth] = useState(768);
  const [channel, setChannel] = useState<string | null>(null);
  const [loaded, setLoaded] = useState<{ url: string; preview?: Document }>();
  const url = variation.previewUrl + (channel ? `&${new URLSearchParams({ channel })}` : '');
  const preview = loaded?.url === url ? loaded.preview : undefined;
  const failure = useLivePreview(preview, url, useStore(unsaved), page);
  useLinkedFocus(preview);

  return (
    <>
      <div className={styles.bar}>
        <div role="group" aria-label="Width" className={styles.devices}>
          {devices.map(({ label, icon, width: its }) => (
            <IconButton
              key={label}
              {...{ label, icon }}
              aria-pressed={its === width}
              onPress={() => setWidth(its)}
            />
          ))}
        </div>
        {channels.length > 0 && (
          <SelectInput
            variant="filter"
            label="Channel"
            noneLabel="Default"
            options={channels}
            value={channel}
            onChange={setChannel}
          />
        )}
        <IconButton
          label="Open in a new tab"
          icon={<ExternalLink />}
          onPress={() => void open(url, '_blank', 'noopener')}
        />
      </div>
      <PreviewStage
        {...{ url, width, failure }}
        locale={variation.locale}
        onLoad={(preview) => setLoaded({ url, preview })}
      />
    </>
  );
}
