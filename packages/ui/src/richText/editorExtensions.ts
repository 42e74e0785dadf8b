import { createDocument, Extension, Mark, Node, type Editor, type Extensions } from '@tiptap/core';
import { Image } from '@tiptap/extension-image';
import { Table, TableCell, TableHeader, TableRow } from '@tiptap/extension-table';
import { StarterKit } from '@tiptap/starter-kit';
import { BlockIds } from './BlockIds';
import { isAllowedImage, isAllowedLink } from './linkTargets';

export type RichTextMode = 'block' | 'inline';

export const headingLevels = [2, 3, 4, 5, 6] as const;

// Tiptap's own marks and nodes write attributes that rich text does not have, or drop ones it has.
const Content = StarterKit.extend({
  addExtensions() {
    return (this.parent?.() ?? []).map((extension) => {
      switch (extension.name) {
        case 'link':
          return (extension as Mark).extend({
            inclusive: false,
            addAttributes: () => ({ href: plainAttribute('href'), title: plainAttribute('title') }),
            renderHTML: ({ HTMLAttributes }) => ['a', HTMLAttributes, 0],
          });
        case 'code':
          return (extension as Mark).extend({ excludes: 'code' });
        case 'codeBlock':
          return (extension as Node).extend({
            renderHTML: ({ HTMLAttributes }) => ['pre', HTMLAttributes, ['code', 0]],
          });
        case 'heading':
          return (extension as Node).extend({
            parseHTML: () =>
              [1, ...headingLevels].map((n) => ({
                tag: `h${n}`,
                attrs: { level: Math.max(n, 2) },
              })),
          });
        default:
          return extension;
      }
    });
  },
});

function plainAttribute(name: string): object {
  // Left to itself, Tiptap would read alt="007" as the number 7.
  return { default: null, parseHTML: (element: HTMLElement) => element.getAttribute(name) };
}

function span(name: string): object {
  return {
    default: 1,
    renderHTML: (attributes: Record<string, number>) =>
      attributes[name] === 1 ? {} : { [name]: attributes[name] },
  };
}

const cellAttributes = {
  addAttributes: () => ({
    colspan: span('colspan'),
    rowspan: span('rowspan'),
    colwidth: { default: null, rendered: false },
  }),
};

const tables = [
  Table.extend({
    renderHTML: () => ['table', ['tbody', 0]],
    addNodeView: () => null,
  }),
  TableRow,
  TableHeader.extend(cellAttributes),
  TableCell.extend(cellAttributes),
];

const InlineImage = Image.extend({
  addAttributes: () => ({
    src: plainAttribute('src'),
    alt: plainAttribute('alt'),
    title: plainAttribute('title'),
  }),
  parseHTML: () => [
    {
      tag: 'img[src]',
      getAttrs: (image) => isAllowedImage(image.getAttribute('src') ?? '') && null,
    },
  ],
}).configure({ inline: true });

function script(name: string, tag: string, alignment: string): Mark {
  return Mark.create({
    name,
    parseHTML: () => [{ tag }, { style: `vertical-align=${alignment}` }],
    renderHTML: () => [tag, 0],
  });
}

/** One paragraph's content as a whole document. What would start a new paragraph breaks the line. */
const Line = Node.create({
  name: 'doc',
  topNode: true,
  content: 'inline*',
  addKeyboardShortcuts() {
    return { Enter: () => this.editor.commands.setHardBreak() };
  },
});

const PasteAsLines = Extension.create({
  name: 'pasteAsLines',
  transformPastedHTML(html) {
    const template = document.createElement('template');
    template.innerHTML = html;
    const blocks = 'p, div, li, td, th, pre, h1, h2, h3, h4, h5, h6';
    const lines = [...template.content.querySelectorAll(blocks)].filter(
      (block) => !block.querySelector(blocks),
    );
    for (const line of lines.slice(1)) line.prepend(document.createElement('br'));
    return template.innerHTML;
  },
  onBeforeCreate() {
    const { editor } = this;
    editor.options.editorProps.handlePaste = (_view, { clipboardData }) => {
      const text = clipboardData?.getData('text/plain');
      if (!text?.includes('\n') || clipboardData?.getData('text/html')) return false;
      const lines = text.trim().split(/\s*\n\s*/);
      return editor.commands.insertContent(
        lines.flatMap((line) => [{ type: 'hardBreak' }, { type: 'text', text: line }]).slice(1),
      );
    };
  },
});

const withoutBlocks = {
  document: false,
  paragraph: false,
  heading: false,
  blockquote: false,
  bulletList: false,
  orderedList: false,
  listItem: false,
  listKeymap: false,
  codeBlock: false,
  horizontalRule: false,
  gapcursor: false,
} as const;

export function editorExtensions(mode: RichTextMode, onLink: () => void): Extensions {
  const shortcuts = Extension.create({
    name: 'shortcuts',
    priority: 2000,
    addKeyboardShortcuts: () => ({
      // With nothing to link, Ctrl-K is left to the palette.
      'Mod-k': ({ editor }) => {
        const canLink = !editor.state.selection.empty || editor.isActive('link');
        if (canLink) onLink();
        return canLink;
      },
      // Stations use Ctrl-Enter to move on, so it must not also break the line.
      'Mod-Enter': () => true,
    }),
  });

  return [
    Content.configure({
      trailingNode: false,
      heading: { levels: [...headingLevels] },
      link: {
        openOnClick: false,
        isAllowedUri: isAllowedLink,
        // "README.md" and "Node.js" look like hosts, and are seldom meant as links.
        shouldAutoLink: (text) => /^(https?:\/\/|www\.)/i.test(text),
        defaultProtocol: 'https',
      },
      ...(mode === 'inline' && withoutBlocks),
    }),
    InlineImage,
    script('subscript', 'sub', 'sub'),
    script('superscript', 'sup', 'super'),
    shortcuts,
    ...(mode === 'inline' ? [Line, PasteAsLines] : [...tables, BlockIds]),
  ];
}

export function htmlOf(editor: Editor): string {
  const { childCount, firstChild } = editor.state.doc;
  const isBlank =
    childCount === 1 && firstChild?.type.name === 'paragraph' && !firstChild.childCount;
  return isBlank ? '' : editor.getHTML();
}

/** Shows someone else's value. Only what differs is replaced, so the caret stays where it is. */
export function replaceContent(editor: Editor, html: string): void {
  const { doc, tr } = editor.state;
  const next = createDocument(html, editor.schema);
  const start = doc.content.findDiffStart(next.content);
  const end = doc.content.findDiffEnd(next.content);
  if (start === null || end === null) return;

  const overlap = Math.max(start - Math.min(end.a, end.b), 0);
  tr.replace(start, end.a + overlap, next.slice(start, end.b + overlap));
  if (!tr.doc.eq(next)) tr.replaceWith(0, tr.doc.content.size, next.content);
  editor.view.dispatch(tr.setMeta('preventUpdate', true).setMeta('addToHistory', false));
}
