import { createNodeFromContent, type ChainedCommands } from '@tiptap/core';
import type { HtmlRule } from '@waystation/content';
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
import { headingLevels, type RichTextMode } from './editorExtensions';
import { insertableHtml } from './pasting';
import type { RichTextCodeTemplate } from './RichTextInput';
import { tagOf } from './ruleAttributes';

export interface Command {
  label: string;
  icon?: ReactNode;
  apply: (chain: ChainedCommands) => ChainedCommands;
  /** The mark or node that it is shown as pressed for. */
  activeFor?: [name: string, attributes?: object];
}

/** A command that the rule has to allow. */
interface Format extends Command {
  tag: string;
}

function mark(name: string, label: string, icon: ReactNode): Format {
  return {
    tag: tagOf(name),
    label,
    icon,
    activeFor: [name],
    apply: (chain) => chain.toggleMark(name),
  };
}

const markCommands = [
  mark('bold', 'Bold', <Bold />),
  mark('italic', 'Italic', <Italic />),
  mark('underline', 'Underline', <Underline />),
  mark('strike', 'Strikethrough', <Strikethrough />),
  mark('code', 'Code', <Code />),
  mark('subscript', 'Subscript', <Subscript />),
  mark('superscript', 'Superscript', <Superscript />),
];

const textStyleCommands: Format[] = [
  {
    tag: 'p',
    label: 'Paragraph',
    activeFor: ['paragraph'],
    apply: (chain) => chain.setParagraph(),
  },
  ...headingLevels.map((level): Format => ({
    tag: `h${level}`,
    label: `Heading ${level}`,
    activeFor: ['heading', { level }],
    apply: (chain) => chain.setHeading({ level }),
  })),
  {
    tag: 'pre',
    label: 'Code listing',
    activeFor: ['codeBlock'],
    apply: (chain) => chain.setCodeBlock(),
  },
];

const blockCommands: Format[] = [
  {
    tag: 'ul',
    label: 'Bulleted list',
    icon: <List />,
    activeFor: ['bulletList'],
    apply: (chain) => chain.toggleBulletList(),
  },
  {
    tag: 'ol',
    label: 'Numbered list',
    icon: <ListOrdered />,
    activeFor: ['orderedList'],
    apply: (chain) => chain.toggleOrderedList(),
  },
  {
    tag: 'blockquote',
    label: 'Quote',
    icon: <TextQuote />,
    activeFor: ['blockquote'],
    apply: (chain) => chain.toggleBlockquote(),
  },
  { tag: 'hr', label: 'Divider', icon: <Minus />, apply: (chain) => chain.setHorizontalRule() },
];

export const insertTable: Format = {
  tag: 'table',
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

/** A block's toolbar has room for this many marks. Beyond it, all but the first two go in a menu. */
const mostMarkButtons = 3;

/** The commands that a rule allows, by their place in the toolbar. */
export function commandsUnder(
  rule: HtmlRule,
  mode: RichTextMode,
): Record<'textStyles' | 'marks' | 'more' | 'blocks', Command[]> {
  const allowed = (commands: Format[]): Format[] =>
    commands.filter(({ tag }) => tag === 'p' || rule.tags[tag]);
  const marks = allowed(markCommands);
  if (mode === 'inline') return { textStyles: [], marks, more: [], blocks: [] };
  const more = marks.length > mostMarkButtons ? marks.splice(mostMarkButtons - 1) : [];
  const blocks = allowed([...blockCommands, insertTable]);
  return { textStyles: allowed(textStyleCommands), marks, more, blocks };
}

export function insertCodeTemplate(
  { hint, code }: RichTextCodeTemplate,
  rule: HtmlRule,
  mode: RichTextMode,
): Command {
  return {
    label: hint,
    apply: (chain) =>
      chain.command(({ editor, commands }) => {
        const html = insertableHtml(code, rule, mode);
        const options = { slice: true, parseOptions: { preserveWhitespace: true } };
        return (
          !!html && commands.insertContent(createNodeFromContent(html, editor.schema, options))
        );
      }),
  };
}
