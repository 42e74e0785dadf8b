import type { Block, PageContent, PageParts, Problem } from '@waystation/content';
import type { Autosave, InputProps } from '@waystation/ui';
import { createContext, use } from 'react';
import type { EditorModel } from '../pageModel';
import type { Slot } from './arranging';
import type { Arrangement } from './useArrangement';

/** What every placeholder and block of one draft shares. */
export interface Editor extends Arrangement {
  model: EditorModel;
  autosave: Autosave<PageParts>;
  content: PageContent;
  slots: readonly Slot[];
  problems: readonly Problem[];
  language: Pick<InputProps<unknown>, 'lang' | 'dir'>;
  isReadOnly: boolean;
  /** The block that the pointer is dragging. */
  dragged?: Block;
  setDragged(block?: Block): void;
}

export const EditorContext = createContext<Editor | undefined>(undefined);

export function useEditor(): Editor {
  const editor = use(EditorContext);
  if (!editor) throw new Error('Blocks are edited inside a DraftEditor.');
  return editor;
}
