import { ContentError } from '@waystation/content';
import MarkdownIt, { type StateBlock } from 'markdown-it';
import cjkFriendly from 'markdown-it-cjk-friendly';

const wrapperStart =
  /^<([a-z][a-z0-9]*)\s(?:[^<>]*\s)?markdown(?:=["']?(?:1|block|span)["']?)?(?:\s[^<>]*)?>/i;
const blockWrapper =
  /^(address|article|aside|blockquote|center|details|div|figure|footer|header|p|section)$/;
// Keyboards that need Option for "#" often slip one in, and the line is then no heading.
const noBreakSpaceAfterMarker = /^( {0,3}(?:#{1,6}|[-*+>]|\d{1,9}[.)]))\u00a0/gm;
const loneImage = /^<img\s[^<>]*>\s*$/i;
const limits = { wrapperDepth: 20, labelLines: 50 };

// CommonMark finds emphasis by the spaces around it, which Chinese and Japanese do not write.
const parser = new MarkdownIt({ html: true, linkify: true }).use(cjkFriendly);
// Otherwise "README.md" is a link to a host in Moldova.
parser.linkify.set({ fuzzyLink: false });
// Unsafe links are unlinked when the HTML is cleaned. Refused here, they would show as brackets.
parser.validateLink = () => true;
parser.block.ruler.before('html_block', 'wrapper', readWrapper, { alt: ['paragraph'] });
parser.block.ruler.before('html_block', 'lone_image', readLoneImage);
parser.block.ruler.before('code', 'label_text', readLabelText);

/** GitHub's Markdown, plus the `markdown="1"` wrappers of Jekyll and MkDocs. The HTML is not safe yet. */
export function renderMarkdown(markdown: string): string {
  return parser.render(markdown.replace(noBreakSpaceAfterMarker, '$1 '));
}

export function renderInlineMarkdown(markdown: string): string {
  return parser.renderInline(markdown);
}

/** CommonMark leaves what is inside an HTML block alone. This reads a wrapper's inside as Markdown. */
function readWrapper(state: StateBlock, first: number, end: number, isProbe: boolean): boolean {
  const [startTag, name = ''] = wrapperStart.exec(lineAt(state, first).trimStart()) ?? [];
  const tag = name.toLowerCase();
  if (!startTag || !blockWrapper.test(tag)) return false;
  if (isProbe) return true;
  const depth = Number(state.env.wrapperDepth ?? 0) + 1;
  if (depth > limits.wrapperDepth) {
    throw new ContentError(`This text has wrappers nested more than ${limits.wrapperDepth} deep.`);
  }

  const { inside, after, next } = splitAtEndTag(state, tag, first, end);
  // A paragraph cannot hold the paragraphs that its Markdown becomes.
  const wrapper = tag === 'p' ? 'div' : tag;
  const addMarkdown = (text: string): void => {
    state.md.block.parse(outdent(text), state.md, state.env, state.tokens);
  };
  addHtml(state, `<${wrapper}>`);
  state.env.wrapperDepth = depth;
  addMarkdown(inside.trimStart().slice(startTag.length));
  state.env.wrapperDepth = depth - 1;
  addHtml(state, `</${wrapper}>`);
  addMarkdown(after);
  state.line = next;
  return true;
}

/** A wrapper that is never closed runs to the end. */
function splitAtEndTag(
  state: StateBlock,
  tag: string,
  first: number,
  end: number,
): { inside: string; after: string; next: number } {
  const tags = new RegExp(`<(/?)${tag}(?:\\s[^<>]*)?>`, 'gi');
  let inside = '';
  let depth = 0;
  let isInListing = false;
  for (let number = first; number < end; number++) {
    const line = lineAt(state, number);
    if (/^\s*(```|~~~)/.test(line)) isInListing = !isInListing;
    const outsideCode = isInListing
      ? ''
      : line.replace(/`[^`]*`/g, (code) => ' '.repeat(code.length));
    for (const { 0: found, 1: slash, index } of outsideCode.matchAll(tags)) {
      depth += slash ? -1 : 1;
      if (depth > 0) continue;
      const after = line.slice(index + found.length);
      return { inside: inside + line.slice(0, index), after, next: number + 1 };
    }
    inside += line;
  }
  return { inside, after: '', next: end };
}

/** In CommonMark, an `<img>` on its own line would turn the lines below it into raw HTML too. */
function readLoneImage(state: StateBlock, first: number): boolean {
  const line = lineAt(state, first).trim();
  if (!loneImage.test(line)) return false;
  addHtml(state, `<div>${line}</div>`);
  state.line = first + 1;
  return true;
}

/** A blank line ends an HTML block, which would make a code listing of a label's indented text. */
function readLabelText(state: StateBlock, first: number, end: number): boolean {
  const before = state.tokens.at(-1);
  if (before?.type !== 'html_block' || !/<label(\s[^<>]*)?>\s*$/i.test(before.content))
    return false;
  for (let number = first; number < Math.min(end, first + limits.labelLines); number++) {
    if (!/<\/label>/i.test(lineAt(state, number))) continue;
    const text = state.getLines(first, number + 1, state.blkIndent, true);
    before.content += text.trim().replace(/\n\s*\n(?!\s*<\/label>)/gi, '<br>');
    state.line = number + 1;
    return true;
  }
  return false;
}

/** People indent what is inside a tag, and do not mean a code listing by it. */
function outdent(text: string): string {
  const indent = /^[ \t]*(?=\S)/m.exec(text)?.[0].length ?? 0;
  return text.replace(new RegExp(`^[ \\t]{0,${indent}}`, 'gm'), '');
}

function lineAt(state: StateBlock, number: number): string {
  return state.getLines(number, number + 1, state.blkIndent, true);
}

function addHtml(state: StateBlock, html: string): void {
  state.push('html_block', '', 0).content = html;
}
