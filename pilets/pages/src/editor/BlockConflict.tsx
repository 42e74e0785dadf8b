import type { BlockPart } from '@waystation/content';
import { ConflictNotice, Muted, RichTextView } from '@waystation/ui';
import type { ReactNode } from 'react';
import { BlockInput } from './BlockInput';
import { useEditor } from './EditorContext';

function ignore(): void {}

export function BlockConflict({ part }: { part: `block:${string}` }): ReactNode {
  const { autosave, model, language } = useEditor();

  function side(value: BlockPart | undefined, label: string): ReactNode {
    if (!value) return <Muted>The block is removed.</Muted>;
    if (value.type === 'richText') return <RichTextView html={value.html} {...language} />;
    return <BlockInput {...{ part, value, model, label }} {...language} edit={ignore} isReadOnly />;
  }

  return (
    <ConflictNotice
      mine={side(autosave.values[part], 'Yours')}
      theirs={side(autosave.conflicts[part], 'Theirs')}
      onResolve={(chosen) => autosave.resolve(part, chosen)}
    />
  );
}
