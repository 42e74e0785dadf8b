import { blocksIn, orphanedPlaceholders, slotOf, type ElementBlock } from '@waystation/content';
import { Notice } from '@waystation/ui';
import type { ReactNode } from 'react';
import { BlockCard } from './BlockCard';
import styles from './editor.module.css';
import { useEditor } from './EditorContext';
import { PlaceholderEditor } from './PlaceholderEditor';

/** The placeholders of an element or, without one, of the page. Then any blocks that have none. */
export function Placeholders({ owner }: { owner?: ElementBlock }): ReactNode {
  const { model, content, slots } = useEditor();
  const holder = owner ?? content;
  const own = slots.filter((slot) => slot.owner?.id === owner?.id);
  // Inside an element that is itself not shown, no placeholder is a slot.
  const orphaned =
    own.length > 0 ? orphanedPlaceholders(model.cmsSite, holder) : Object.keys(holder.placeholders);

  return (
    <>
      {own.map((slot) => (
        <PlaceholderEditor key={slot.slot} slot={slot} />
      ))}
      {orphaned.length > 0 && (
        <div role="group" aria-label="Not shown" className={styles.placeholder}>
          <Notice tone="warning" title="Not shown">
            The template has no place for these blocks. They are kept until you move or remove them.
          </Notice>
          <ol>
            {orphaned.flatMap((id) => {
              const blocks = blocksIn(holder.placeholders, id);
              const slot = { slot: slotOf(id, owner?.id), owner, blocks, depth: Infinity };
              return blocks.map((block, index) => (
                <li key={block.id}>
                  <BlockCard block={block} slot={slot} index={index} />
                </li>
              ));
            })}
          </ol>
        </div>
      )}
    </>
  );
}
