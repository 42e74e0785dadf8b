import {
  blockKind,
  blockPart,
  kindLabel,
  placeholderLabel,
  placeholderOf,
} from '@waystation/content';
import { Notice } from '@waystation/ui';
import type { ReactNode } from 'react';
import { BlockConflict } from './BlockConflict';
import { BlockControls, type BlockProps } from './BlockControls';
import { blockIcon } from './blockIcon';
import { BlockInput } from './BlockInput';
import styles from './editor.module.css';
import { useEditor } from './EditorContext';
import { Placeholders } from './Placeholders';

export function BlockCard(props: BlockProps): ReactNode {
  const { block, slot } = props;
  const { model, autosave, problems, language, isReadOnly, dragged } = useEditor();
  const part = blockPart(block.id);
  const value = autosave.values[part];
  const kind = blockKind(block);
  const alike = slot.blocks.filter((other) => blockKind(other) === kind);
  const number = alike.length > 1 ? ` ${alike.indexOf(block) + 1}` : '';
  const name = kindLabel(model.cmsSite, kind) + number;
  const label =
    placeholderLabel(model.cmsSite, placeholderOf(slot.slot)) +
    (kind === 'richText' ? number : `: ${name}`);
  const message =
    autosave.errors[part] ?? problems.find((problem) => problem.part === part)?.message;

  const title = (
    <span className={styles.blockName}>
      {blockIcon(kind)} {name}
    </span>
  );
  return (
    <div
      role="group"
      aria-label={name}
      className={styles.block}
      data-part={part}
      data-kind={block.type}
      data-dragged={dragged?.id === block.id || undefined}
    >
      <div className={styles.blockBar}>
        {isReadOnly ? (
          title
        ) : (
          <BlockControls {...props} name={name}>
            {title}
          </BlockControls>
        )}
      </div>
      <div data-body className={styles.blockBody}>
        {message && <Notice tone="warning">{message}</Notice>}
        {value && (
          <BlockInput
            {...{ part, value, label, model, isReadOnly }}
            {...language}
            edit={autosave.edit}
          />
        )}
        {part in autosave.conflicts && <BlockConflict part={part} />}
        {block.type === 'element' && <Placeholders owner={block} />}
      </div>
    </div>
  );
}
