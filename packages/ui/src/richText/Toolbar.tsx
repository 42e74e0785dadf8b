import type { Editor } from '@tiptap/core';
import { useEditorState } from '@tiptap/react';
import { ChevronDown, Image, Link } from 'lucide-react';
import type { ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { Button, IconButton } from '../controls/Button';
import { Menu } from '../overlays/Menu';
import type { RichTextMode } from './editorExtensions';
import styles from './richText.module.css';
import {
  blockCommands,
  insertTable,
  markCommands,
  tableCommands,
  textStyleCommands,
  type Command,
} from './toolbarCommands';

interface ToolbarProps {
  editor: Editor;
  mode: RichTextMode;
  onOpen: (dialog: 'link' | 'image') => void;
}

const allCommands = [...markCommands, ...textStyleCommands, ...blockCommands];

export function Toolbar({ editor, mode, onOpen }: ToolbarProps): ReactNode {
  const { active, isInLink, isInTable } = useEditorState({
    editor,
    selector: () => ({
      active: allCommands
        .filter(({ activeFor }) => activeFor && editor.isActive(activeFor[0], activeFor[1]))
        .map(({ label }) => label),
      isInLink: editor.isActive('link'),
      isInTable: editor.isActive('table'),
    }),
  });

  const run = ({ apply }: Command): boolean => apply(editor.chain().focus()).run();
  const button = (command: Command): ReactNode => (
    <IconButton
      key={command.label}
      size="small"
      label={command.label}
      icon={command.icon}
      aria-pressed={command.activeFor && active.includes(command.label)}
      preventFocusOnPress
      onPress={() => run(command)}
    />
  );
  const menu = (label: string, commands: Command[], trigger: ReactNode): ReactNode => (
    <Menu
      label={label}
      trigger={trigger}
      actions={commands.map((command) => ({
        label: command.label,
        unsavedWork: 'ignore',
        onAction: () => run(command),
      }))}
    />
  );
  const textStyle = textStyleCommands.find(({ label }) => active.includes(label))?.label ?? 'Mixed';
  const separator = <Aria.Separator orientation="vertical" />;

  return (
    <Aria.Toolbar className={styles.toolbar} aria-label="Formatting">
      {mode === 'block' && (
        <>
          {menu(
            'Text style',
            textStyleCommands,
            <Button variant="quiet" size="small" aria-label={`Text style: ${textStyle}`}>
              <span className={styles.textStyle}>{textStyle}</span>
              <ChevronDown />
            </Button>,
          )}
          {separator}
        </>
      )}
      {markCommands.map(button)}
      {separator}
      <IconButton
        size="small"
        label="Link"
        icon={<Link />}
        aria-pressed={isInLink}
        preventFocusOnPress
        onPress={() => onOpen('link')}
      />
      <IconButton
        size="small"
        label="Image"
        icon={<Image />}
        preventFocusOnPress
        onPress={() => onOpen('image')}
      />
      {mode === 'block' && (
        <>
          {separator}
          {blockCommands.map(button)}
          {isInTable
            ? menu(
                'Table',
                tableCommands,
                <Button variant="quiet" size="small" icon={insertTable.icon} aria-label="Table">
                  <ChevronDown />
                </Button>,
              )
            : button(insertTable)}
        </>
      )}
    </Aria.Toolbar>
  );
}
