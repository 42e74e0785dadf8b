import type { Editor } from '@tiptap/core';
import { useEditorState } from '@tiptap/react';
import type { HtmlRule } from '@waystation/content';
import { ChevronDown, Ellipsis, Image, Link, Plus } from 'lucide-react';
import { Fragment, memo, type ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { Button, IconButton } from '../controls/Button';
import type { RichTextMode } from './editorExtensions';
import { CommandMenu } from './CommandMenu';
import type { RichTextCodeTemplate } from './RichTextInput';
import { StyleMenu } from './StyleMenu';
import styles from './toolbar.module.css';
import {
  commandsUnder,
  insertCodeTemplate,
  insertTable,
  tableCommands,
  type Command,
} from './toolbarCommands';

interface ToolbarProps {
  editor: Editor;
  mode: RichTextMode;
  rule: HtmlRule;
  codeTemplates?: readonly RichTextCodeTemplate[];
  onOpen: (dialog: 'link' | 'image') => void;
}

/** No button comes, goes or changes its width as the caret moves, so the text below stays put. */
export const Toolbar = memo(function Toolbar({
  editor,
  mode,
  rule,
  codeTemplates = [],
  onOpen,
}: ToolbarProps) {
  const { textStyles, marks, more, blocks } = commandsUnder(rule, mode);
  const { active, isInLink, isInTable } = useEditorState({
    editor,
    selector: () => ({
      active: [...textStyles, ...marks, ...more, ...blocks]
        .filter(({ activeFor }) => activeFor && editor.isActive(activeFor[0], activeFor[1]))
        .map(({ label }) => label),
      isInLink: editor.isActive('link'),
      isInTable: editor.isActive('table'),
    }),
  });

  const run = ({ apply }: Command): boolean => apply(editor.chain().focus()).run();
  const pressable = (
    label: string,
    icon: ReactNode,
    onPress: () => void,
    isOn?: boolean,
  ): ReactNode => (
    <IconButton
      size="small"
      {...{ label, icon, onPress }}
      aria-pressed={isOn}
      preventFocusOnPress
    />
  );
  const button = (command: Command): ReactNode => {
    const { label, icon, activeFor } = command;
    return pressable(label, icon, () => run(command), activeFor && active.includes(label));
  };
  const menu = { active, onRun: run };
  const iconMenu = (label: string, icon: ReactNode, commands: Command[]): ReactNode => (
    <CommandMenu
      {...{ ...menu, label, commands }}
      selectionMode={commands.some(({ activeFor }) => activeFor) ? 'multiple' : 'none'}
      trigger={<IconButton size="small" label={label} icon={icon} />}
    />
  );
  const templateButton = (template: RichTextCodeTemplate): ReactNode => {
    const { hint, imageUrl } = template;
    const insert = (): boolean => run(insertCodeTemplate(template, rule, mode));
    if (imageUrl) return pressable(hint, <img src={imageUrl} alt="" />, insert);
    return (
      <Button variant="quiet" size="small" icon={<Plus />} preventFocusOnPress onPress={insert}>
        <span className={styles.hint}>{hint}</span>
      </Button>
    );
  };

  const textStyle = textStyles.find(({ label }) => active.includes(label))?.label ?? 'Mixed';
  const textStyleMenu = (
    <CommandMenu
      {...menu}
      label="Text style"
      commands={textStyles}
      selectionMode="single"
      trigger={
        <Button variant="quiet" size="small" aria-label={`Text style: ${textStyle}`}>
          <span className={styles.textStyle}>{textStyle}</span>
          <ChevronDown />
        </Button>
      }
    />
  );
  const hasStyles = Object.values(rule.tags).some((tag) => tag.class?.values?.length);
  const groups = [
    [
      textStyles.length > 1 && textStyleMenu,
      hasStyles && <StyleMenu editor={editor} rule={rule} />,
    ],
    [...marks.map(button), more.length > 0 && iconMenu('More formatting', <Ellipsis />, more)],
    [
      rule.tags.a && pressable('Link', <Link />, () => onOpen('link'), isInLink),
      rule.tags.img && pressable('Image', <Image />, () => onOpen('image')),
    ],
    blocks.map((command) =>
      command === insertTable && isInTable
        ? iconMenu(command.label, command.icon, tableCommands)
        : button(command),
    ),
    codeTemplates.map(templateButton),
  ].filter((group) => group.some(Boolean));
  if (groups.length === 0) return null;

  return (
    <Aria.Toolbar className={styles.toolbar} aria-label="Formatting">
      {groups.map((group, index) => (
        <div key={index} className={styles.group}>
          {group.map((control, place) => (
            <Fragment key={place}>{control}</Fragment>
          ))}
        </div>
      ))}
    </Aria.Toolbar>
  );
});
