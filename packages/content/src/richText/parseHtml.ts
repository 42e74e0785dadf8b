import { defaultTreeAdapter, parse, type DefaultTreeAdapterTypes } from 'parse5';
import { ContentError } from '../contentError';

export type HtmlNode = DefaultTreeAdapterTypes.ChildNode;
export type HtmlElement = DefaultTreeAdapterTypes.Element;

export const richTextLimits = {
  characters: 2_000_000,
  elements: 500_000,
  /** Of tags in the HTML that comes in. */
  depth: 200,
  /** Of lists, quotes and tables inside one another. */
  blockDepth: 30,
  tableCells: 20_000,
};

export function requireRichTextSize(html: string): void {
  if (html.length <= richTextLimits.characters) return;
  const limit = richTextLimits.characters.toLocaleString('en');
  throw new ContentError(`This text is longer than ${limit} characters of HTML. Split it up.`);
}

/** Parses HTML as a browser would inside `<body>`, and gives up as soon as it passes a limit. */
export function parseHtml(html: string): HtmlNode[] {
  requireRichTextSize(html);
  let depth = 0;
  let elements = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush() {
      if (++depth > richTextLimits.depth) {
        throw new ContentError(`This text has tags nested more than ${richTextLimits.depth} deep.`);
      }
      if (++elements > richTextLimits.elements) {
        throw new ContentError('This text has too many tags. Split it up.');
      }
    },
    onItemPop: () => void depth--,
  };
  // PostgreSQL refuses half a surrogate pair. And a document, unlike a fragment, parses in linear time.
  const source = `<!doctype html><body>${html.toWellFormed()}`;
  const document = parse(source, { treeAdapter, scriptingEnabled: false });
  const [, root] = document.childNodes as [HtmlNode, HtmlElement];
  const [, body] = root.childNodes as [HtmlElement, HtmlElement];
  return body.childNodes;
}

export function isElement(node: HtmlNode): node is HtmlElement {
  return 'tagName' in node;
}

export function attributeOf(element: HtmlElement, name: string): string | undefined {
  return element.attrs.find((attribute) => attribute.name === name)?.value;
}
