import type { ChainedCommands } from '@tiptap/core';
import {
  Bold,
  Code,
  Italic,
  List,
  ListOrdered,
  Minus,
  Strikethrough,
  Subscript,
  Superscript,
  Table,
  TextQuote,
  Underline,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { headingLevels } from './editorExtensions';

export interface Command {
  label: string;
  icon?: ReactNode;
  apply: (chain: ChainedCommands) => ChainedCommands;
  /** The mark or node that it is shown as pressed for. */
  activeFor?: [name: string, attributes?: object];
}

function mark(name: string, label: string, icon: ReactNode): Command {
  return { label, icon, activeFor: [name], apply: (chain) => chain.toggleMark(name) };
}

export const markCommands = [
  mark('bold', 'Bold', <Bold />),
  mark('italic', 'Italic', <Italic />),
  mark('underline', 'Underline', <Underline />),
  mark('strike', 'Strikethrough', <Strikethrough />),
  mark('code', 'Code', <Code />),
  mark('subscript', 'Subscript', <Subscript />),
  mark('superscript', 'Superscript', <Superscript />),
];

export const textStyleCommands: Command[] = [
  { label: 'Paragraph', activeFor: ['paragraph'], apply: (chain) => chain.setParagraph() },
  ...headingLevels.map((level): Command => ({
    label: `Heading ${level}`,
    activeFor: ['heading', { level }],
    apply: (chain) => chain.setHeading({ level }),
  })),
  { label: 'Code listing', activeFor: ['codeBlock'], apply: (chain) => chain.setCodeBlock() },
];

export const blockCommands: Command[] = [
  {
    label: 'Bulleted list',
    icon: <List />,
    activeFor: ['bulletList'],
    apply: (chain) => chain.toggleBulletList(),
  },
  {
    label: 'Numbered list',
    icon: <ListOrdered />,
    activeFor: ['orderedList'],
    apply: (chain) => chain.toggleOrderedList(),
  },
  {
    label: 'Quote',
    icon: <TextQuote />,
    activeFor: ['blockquote'],
    apply: (chain) => chain.toggleBlockquote(),
  },
  { label: 'Divider', icon: <Minus />, apply: (chain) => chain.setHorizontalRule() },
];

export const insertTable: Command = {
  label: 'Table',
  icon: <Table />,
  apply: (chain) => chain.insertTable({ rows: 3, cols: 3, withHeaderRow: true }),
};

export const tableCommands: Command[] = [
  { label: 'Add row above', apply: (chain) => chain.addRowBefore() },
  { label: 'Add row below', apply: (chain) => chain.addRowAfter() },
  { label: 'Add column before', apply: (chain) => chain.addColumnBefore() },
  { label: 'Add column after', apply: (chain) => chain.addColumnAfter() },
  { label: 'Merge or split cells', apply: (chain) => chain.mergeOrSplit() },
  { label: 'Toggle header row', apply: (chain) => chain.toggleHeaderRow() },
  { label: 'Delete row', apply: (chain) => chain.deleteRow() },
  { label: 'Delete column', apply: (chain) => chain.deleteColumn() },
  { label: 'Delete table', apply: (chain) => chain.deleteTable() },
];
