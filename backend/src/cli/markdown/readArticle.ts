import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { ContentError, headingAnchor, isElement, parseHtml } from '@waystation/content';
import type { HtmlElement, HtmlNode } from '@waystation/content';
import { defaultTreeAdapter as tree, serializeOuter } from 'parse5';
import { WaystationError } from '../../platform/errors';
import { decodeText } from '../../platform/decodeText';
import { adaptHtml, type Surroundings } from './adaptHtml';
import type { MarkdownFile } from './findMarkdownFiles';
import { readFrontMatter, type FrontMatter } from './readFrontMatter';
import { renderMarkdown } from './renderMarkdown';

/** One Markdown file as a page in one locale. */
export interface Article extends MarkdownFile, FrontMatter {
  title: string;
  /** HTML, which the server still has to clean. */
  body: string;
  /** The anchor of each heading, by the one that the file gave it with `{#…}`. */
  anchors: Map<string, string>;
}

export async function readArticle(
  file: MarkdownFile,
  { folder, encoding, ...around }: Surroundings & { folder: string; encoding?: string },
): Promise<Article> {
  const bytes = await readFile(path.join(folder, file.origin));
  const text = composed(decodeText(bytes, { name: file.origin, encoding }));
  if (!text.trim()) {
    // Most likely a save that failed. Imported, it would blank a page.
    throw new WaystationError('INVALID_INPUT', `${file.origin} is empty. Fill it in or remove it.`);
  }
  const { markdown, ...frontMatter } = readFrontMatter(text, file.origin);
  try {
    const nodes = adaptHtml(parseHtml(renderMarkdown(markdown)), around);
    const anchors = takeAnchors(nodes);
    const title = takeTitle(nodes, frontMatter.title) ?? file.trail.at(-1) ?? file.name;
    const body = nodes.map((node) => serializeOuter(node)).join('');
    return { ...file, ...frontMatter, title, body: body.trim(), anchors };
  } catch (error) {
    if (!(error instanceof ContentError || error instanceof RangeError)) throw error;
    const cause = error instanceof ContentError ? error.message : 'This text is nested too deeply.';
    throw new WaystationError('INVALID_INPUT', `${file.origin}: ${cause}`);
  }
}

/** NFC, but sparing the variant ideographs that Japanese and Korean names are written with. */
function composed(text: string): string {
  return text.replace(/[^\uf900-\ufaff\u{2f800}-\u{2fa1f}]+/gu, (run) => run.normalize('NFC'));
}

/** A page shows its title above the body, so a heading that opens the body with it is taken out. */
function takeTitle(nodes: HtmlNode[], given?: string): string | undefined {
  const [heading] = headingsIn(nodes);
  const text = heading && textOf(heading).replace(/\s+/g, ' ').trim();
  if (!heading || !text || (given && given !== text)) return given;
  const isOpening = nodes.map(textOf).join('').trimStart().startsWith(textOf(heading).trim());
  if (isOpening) remove(heading, nodes);
  return text;
}

/** Rich text has no place for an anchor of the writer's choice: a heading's comes from its text. */
function takeAnchors(nodes: HtmlNode[]): Map<string, string> {
  const anchors = new Map<string, string>();
  for (const heading of headingsIn(nodes)) {
    const last = heading.childNodes.at(-1);
    if (!last || !tree.isTextNode(last)) continue;
    const [written, anchor] = /\{:? ?#([^\s{}]+) ?\}$/.exec(last.value) ?? [];
    if (!written || !anchor) continue;
    last.value = last.value.slice(0, -written.length).trimEnd();
    anchors.set(headingAnchor(anchor), headingAnchor(textOf(heading)));
  }
  return anchors;
}

function headingsIn(nodes: HtmlNode[]): HtmlElement[] {
  return nodes
    .filter(isElement)
    .flatMap((node) => (/^h[1-6]$/.test(node.tagName) ? node : headingsIn(node.childNodes)));
}

function remove(node: HtmlNode, nodes: HtmlNode[]): void {
  if (nodes.includes(node)) nodes.splice(nodes.indexOf(node), 1);
  else for (const { childNodes } of nodes.filter(isElement)) remove(node, childNodes);
}

function textOf(node: HtmlNode): string {
  if (isElement(node)) return node.childNodes.map(textOf).join('');
  return tree.isTextNode(node) ? node.value : '';
}
