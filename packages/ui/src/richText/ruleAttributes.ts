import { Extension, Mark, type Attribute } from '@tiptap/core';
import type { Attrs } from '@tiptap/pm/model';
import { allowedValue, type HtmlRule } from '@waystation/content';

/** The editor's marks and nodes: the tag that each is stored as, and what people call it. */
export const formats: Record<string, { tag: string; label: string }> = {
  span: { tag: 'span', label: 'Text' },
  link: { tag: 'a', label: 'Link' },
  bold: { tag: 'strong', label: 'Bold text' },
  italic: { tag: 'em', label: 'Italic text' },
  underline: { tag: 'u', label: 'Underlined text' },
  strike: { tag: 's', label: 'Struck text' },
  code: { tag: 'code', label: 'Code' },
  subscript: { tag: 'sub', label: 'Subscript' },
  superscript: { tag: 'sup', label: 'Superscript' },
  image: { tag: 'img', label: 'Image' },
  paragraph: { tag: 'p', label: 'Paragraph' },
  heading: { tag: 'h', label: 'Heading' },
  codeBlock: { tag: 'pre', label: 'Code listing' },
  horizontalRule: { tag: 'hr', label: 'Divider' },
  listItem: { tag: 'li', label: 'List item' },
  bulletList: { tag: 'ul', label: 'Bulleted list' },
  orderedList: { tag: 'ol', label: 'Numbered list' },
  blockquote: { tag: 'blockquote', label: 'Quote' },
  tableCell: { tag: 'td', label: 'Cell' },
  tableHeader: { tag: 'th', label: 'Header cell' },
  tableRow: { tag: 'tr', label: 'Row' },
  table: { tag: 'table', label: 'Table' },
};

export function tagOf(type: string, attributes: Attrs = {}): string {
  return `${formats[type]?.tag}${attributes.level ?? ''}`;
}

const namesByType: Record<string, string[]> = {
  link: ['title', 'target', 'class'],
  image: ['title', 'class'],
};

/** Adds `class`, `title` and `target`. They are checked on writing, since a node can change its tag. */
export function ruleAttributes(rule: HtmlRule): Extension {
  const attribute = (type: string, name: string): Attribute => ({
    default: allowedValue(rule, tagOf(type), name) ?? null,
    // The paragraph after a lead is no lead.
    keepOnSplit: type !== 'paragraph' && type !== 'heading',
    parseHTML: (element) => allowedValue(rule, element.localName, name, element.getAttribute(name)),
    renderHTML: (attributes) => ({
      [name]: allowedValue(rule, tagOf(type, attributes), name, attributes[name] as string | null),
    }),
  });
  return Extension.create({
    name: 'ruleAttributes',
    addGlobalAttributes: () =>
      Object.keys(formats).map((type) => ({
        types: [type],
        attributes: Object.fromEntries(
          (namesByType[type] ?? ['class']).map((name) => [name, attribute(type, name)]),
        ),
      })),
  });
}

/** A style on a run of text. It goes around every other mark, even a link, as it is stored. */
export function styledSpan(rule: HtmlRule): Mark {
  return Mark.create({
    name: 'span',
    priority: 1001,
    keepOnSplit: false,
    parseHTML: () => [
      {
        tag: 'span',
        getAttrs: ({ className }) => !!allowedValue(rule, 'span', 'class', className) && null,
      },
    ],
    renderHTML: ({ HTMLAttributes }) => ['span', HTMLAttributes, 0],
  });
}
