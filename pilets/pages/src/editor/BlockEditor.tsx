import { blockPart, fromParts, partsOfKind, type Block } from '@waystation/content';
import { IconButton } from '@waystation/ui';
import { Redo2, Undo2 } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { slotsOf } from './arranging';
import { BlockConflict } from './BlockConflict';
import styles from './editor.module.css';
import { EditorContext, type Editor } from './EditorContext';
import { Placeholders } from './Placeholders';
import { useArrangement } from './useArrangement';

type BlockEditorProps = Pick<Editor, 'model' | 'autosave' | 'problems' | 'language' | 'isReadOnly'>;

/** A draft's placeholders, with their blocks. */
export function BlockEditor(props: BlockEditorProps): ReactNode {
  const { model, autosave } = props;
  const content = useMemo(() => fromParts(autosave.values), [autosave.values]);
  const arrangement = useArrangement(autosave);
  const { undo, redo, announcement } = arrangement;
  const [dragged, setDragged] = useState<Block>();
  const slots = slotsOf(content, model.cmsSite);
  const removedInConflict = partsOfKind(autosave.conflicts, 'block')
    .map(([id]) => blockPart(id))
    .filter((part) => !autosave.values[part]);

  return (
    <EditorContext value={{ ...props, ...arrangement, content, slots, dragged, setDragged }}>
      <div className={styles.blocks} data-dragging={dragged ? true : undefined}>
        {removedInConflict.map((part) => (
          <BlockConflict key={part} part={part} />
        ))}
        <Placeholders />
        <div className={styles.history} data-empty={!announcement || undefined}>
          <span role="status">{announcement}</span>
          {announcement && (
            <>
              <IconButton
                label="Undo block change"
                icon={<Undo2 />}
                size="small"
                isDisabled={!undo}
                onPress={undo}
              />
              <IconButton
                label="Redo block change"
                icon={<Redo2 />}
                size="small"
                isDisabled={!redo}
                onPress={redo}
              />
            </>
          )}
        </div>
      </div>
    </EditorContext>
  );
}
