import type { Editor } from '@tiptap/core';
import { useEditorState } from '@tiptap/react';
import { allowedValue, type HtmlRule } from '@waystation/content';
import { Paintbrush } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../controls/Button';
import { Menu, MenuChoice } from '../overlays/Menu';
import { formats, tagOf } from './ruleAttributes';

interface StyleChoice {
  type: string;
  label: string;
  classes: string[];
  current: string;
}

/** What can be styled where the caret is: the text, and each mark and block around it. */
function choicesAt(editor: Editor, rule: HtmlRule): StyleChoice[] {
  return Object.entries(formats).flatMap(([type, { label }]) => {
    if (!editor.schema.marks[type] && !editor.schema.nodes[type]) return [];
    if (type !== 'span' && !editor.isActive(type)) return [];
    const attributes = editor.getAttributes(type);
    const tag = tagOf(type, attributes);
    const { values = [] } = rule.tags[tag]?.class ?? {};
    if (values.length === 0) return [];
    return {
      type,
      label,
      // A style that has a default cannot be taken away.
      classes: allowedValue(rule, tag, 'class') ? values : ['', ...values],
      current: allowedValue(rule, tag, 'class', attributes.class as string | null) ?? '',
    };
  });
}

function applyStyle(editor: Editor, type: string, name: string): void {
  const chain = editor.chain().focus();
  if (editor.schema.marks[type] && editor.state.selection.empty) chain.extendMarkRange(type);
  if (type !== 'span') chain.updateAttributes(type, { class: name || null });
  else if (name) chain.setMark(type, { class: name });
  else chain.unsetMark(type);
  chain.run();
}

/** "pull-quote" reads as "Pull quote". */
export function styleLabel(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replace(/[-_]+/g, ' ');
}

export function StyleMenu({ editor, rule }: { editor: Editor; rule: HtmlRule }): ReactNode {
  const choices = useEditorState({ editor, selector: () => choicesAt(editor, rule) });
  const trigger = (
    <IconButton size="small" label="Style" icon={<Paintbrush />} isDisabled={!choices.length} />
  );
  return (
    <Menu label="Style" trigger={trigger}>
      {choices.map(({ type, label, classes, current }) => (
        <MenuChoice
          key={type}
          label={label}
          options={classes.map((name) => ({
            value: `${type} ${name}`,
            label: styleLabel(name) || 'No style',
          }))}
          value={`${type} ${current}`}
          onChange={(chosen) => applyStyle(editor, type, chosen.slice(type.length + 1))}
        />
      ))}
    </Menu>
  );
}
