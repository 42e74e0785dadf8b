import { Extension, Mark, Node, type Extensions } from '@tiptap/core';
import { Image } from '@tiptap/extension-image';
import { Table, TableCell, TableHeader, TableRow } from '@tiptap/extension-table';
import { StarterKit } from '@tiptap/starter-kit';
import type { HtmlRule } from '@waystation/content';
import { BlockIds } from './BlockIds';
import { ImageUploads, type UploadHost } from './ImageUploads';
import { imageUrlOf, isAllowedImage, isAllowedLink } from './linkTargets';
import { pasting } from './pasting';
import { ruleAttributes, styledSpan } from './ruleAttributes';

export type RichTextMode = 'block' | 'inline';

export interface EditorSetup extends UploadHost {
  mode: RichTextMode;
  rule: HtmlRule;
  onLink: () => void;
}

export const headingLevels = [2, 3, 4, 5, 6] as const;

// Tiptap's own marks and nodes write attributes that rich text does not have, or drop ones it has.
const Content = StarterKit.extend({
  addExtensions() {
    return (this.parent?.() ?? []).map((extension) => {
      switch (extension.name) {
        case 'link':
          return (extension as Mark).extend({
            inclusive: false,
            addAttributes: () => ({ href: plainAttribute('href') }),
            renderHTML: ({ HTMLAttributes: { href, ...rest } }) => ['a', { href, ...rest }, 0],
          });
        case 'code':
          return (extension as Mark).extend({ excludes: 'code' });
        case 'codeBlock':
          return (extension as Node).extend({
            renderHTML: ({ HTMLAttributes }) => ['pre', HTMLAttributes, ['code', 0]],
          });
        case 'orderedList':
          return (extension as Node).extend({
            addAttributes: () => ({ start: { default: 1 } }),
            addProseMirrorPlugins: () => [],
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
    renderHTML: ({ HTMLAttributes }) => ['table', HTMLAttributes, ['tbody', 0]],
    addNodeView: () => null,
  }),
  TableRow,
  TableHeader.extend(cellAttributes),
  TableCell.extend(cellAttributes),
];

const InlineImage = Image.extend({
  addAttributes: () => ({ src: plainAttribute('src'), alt: plainAttribute('alt') }),
  parseHTML: () => [
    {
      tag: 'img[src]',
      getAttrs: (image) => isAllowedImage(image.getAttribute('src') ?? '') && null,
    },
  ],
  renderHTML: ({ HTMLAttributes: { src, alt, ...rest } }) => ['img', { src, alt, ...rest }],
  addNodeView:
    () =>
    ({ HTMLAttributes: { src, alt, title } }) => ({
      dom: Object.assign(document.createElement('img'), {
        src: imageUrlOf(src as string),
        alt: alt ?? '',
        title: title ?? '',
      }),
    }),
  addInputRules: () => [],
}).configure({ inline: true });

function script(name: string, tag: string): Mark {
  return Mark.create({
    name,
    parseHTML: () => [{ tag }],
    renderHTML: ({ HTMLAttributes }) => [tag, HTMLAttributes, 0],
  });
}

/** One paragraph's content as a whole document. What would start a new paragraph breaks the line. */
const Line = Node.create({
  name: 'doc',
  topNode: true,
  content: 'inline*',
  addKeyboardShortcuts: () => ({
    Enter: ({ editor }) => !editor.schema.nodes.hardBreak || editor.commands.setHardBreak(),
  }),
});

function shortcuts({ rule, onLink }: EditorSetup): Extension {
  return Extension.create({
    name: 'shortcuts',
    priority: 2000,
    addKeyboardShortcuts: () => ({
      // With nothing to link, Ctrl-K is left to the palette.
      'Mod-k': ({ editor }) => {
        const canLink = !!rule.tags.a && (!editor.state.selection.empty || editor.isActive('link'));
        if (canLink) onLink();
        return canLink;
      },
      // Stations use Ctrl-Enter to move on, so it must not also break the line.
      'Mod-Enter': () => true,
      // Where the editor has no such formatting, the browser would step in with its own.
      'Mod-u': () => !rule.tags.u,
      'Shift-Enter': ({ editor }) => !rule.tags.br && editor.commands.enter(),
    }),
  });
}

/** The editor knows only what the rule allows, so no button, key or input rule can write more. */
export function editorExtensions(setup: EditorSetup): Extensions {
  const { mode, rule } = setup;
  const isBlock = mode === 'block';
  const mark = (tag: string): false | undefined => (rule.tags[tag] ? undefined : false);
  const block = (...tags: string[]): false | undefined =>
    isBlock && tags.some((tag) => rule.tags[tag]) ? undefined : false;
  const levels = headingLevels.filter((level) => isBlock && rule.tags[`h${level}`]);
  const uploads = new ImageUploads(setup);

  return [
    Content.configure({
      ...(!isBlock && { document: false, paragraph: false, gapcursor: false }),
      trailingNode: false,
      heading: levels.length > 0 && { levels },
      blockquote: block('blockquote'),
      bulletList: block('ul'),
      orderedList: block('ol'),
      listItem: block('ul', 'ol'),
      listKeymap: block('ul', 'ol'),
      codeBlock: block('pre'),
      horizontalRule: block('hr'),
      hardBreak: mark('br'),
      bold: mark('strong'),
      italic: mark('em'),
      underline: mark('u'),
      strike: mark('s'),
      code: mark('code'),
      link: mark('a') ?? {
        openOnClick: false,
        isAllowedUri: isAllowedLink,
        // "README.md" and "Node.js" look like hosts, and are seldom meant as links.
        shouldAutoLink: (text) => /^(https?:\/\/|www\.)/i.test(text),
        defaultProtocol: 'https',
      },
    }),
    ...(rule.tags.img ? [InlineImage, uploads.extension] : []),
    ...(rule.tags.sub ? [script('subscript', 'sub')] : []),
    ...(rule.tags.sup ? [script('superscript', 'sup')] : []),
    ...(rule.tags.span?.class ? [styledSpan(rule)] : []),
    ...(isBlock && rule.tags.table ? tables : []),
    isBlock ? BlockIds : Line,
    ruleAttributes(rule),
    shortcuts(setup),
    pasting(setup, uploads),
  ];
}
