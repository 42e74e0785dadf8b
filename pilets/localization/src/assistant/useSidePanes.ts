import type { LocalizationEntryPoint } from '@waystation/portal';
import { usePreference, useStore } from '@waystation/ui';
import { useCallback, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Target } from '../details/detailsApi';
import { entryPointOf, entryPoints } from '../paths';

export interface Panes {
  /** Brought by the pilet that owns the entity. */
  Preview: LocalizationEntryPoint['Preview'];
  showsPreview: boolean;
  showsAssistant: boolean;
  tab: string;
  setTab: (tab: string) => void;
  togglePreview: () => void;
  toggleAssistant: () => void;
  showComments: () => void;
}

/** In a narrower window, the assistant starts closed. */
const roomyWidth = 1200;

export function useSidePanes({ input }: Target): Panes {
  const Preview = entryPointOf(useStore(entryPoints), input)?.Preview;
  const [preview, setPreview] = usePreference('localization.preview');
  const [assistant, setAssistant] = usePreference('localization.assistant');
  const [tab, setTab] = useState('suggestions');
  const showsPreview = Boolean(Preview) && preview === 'open';
  const showsAssistant = assistant ? assistant === 'open' : innerWidth >= roomyWidth;

  return {
    ...{ Preview, showsPreview, showsAssistant, tab, setTab },
    togglePreview: () => setPreview(showsPreview ? null : 'open'),
    toggleAssistant: () => setAssistant(showsAssistant ? 'closed' : 'open'),
    showComments: useCallback(() => {
      flushSync(() => {
        setAssistant('open');
        setTab('comments');
      });
      document.querySelector<HTMLElement>('[data-composer] textarea')?.focus();
    }, [setAssistant]),
  };
}
