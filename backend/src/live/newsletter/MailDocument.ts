import { attributeOf, isElement, type HtmlElement, type HtmlNode } from '@waystation/content';
import { defaultTreeAdapter, parse, serialize } from 'parse5';
import { WaystationError } from '../../platform/errors';
import type { Resource } from './resources';

export interface MailOptions {
  find(written: string, from: string): Promise<Resource>;
  /** The page's own absolute address. */
  url: string;
  embedsImages: boolean;
}

/** What most mail servers take for a whole message. */
const maxMegabytes = 25;

const uselessInMail = new Set(['script', 'link', 'base', 'template']);
const cssUrl = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^\s"')]*))\s*\)/gi;
const cssImport = /@import\s+(?:url\(\s*)?["']?([^\s"');]+)["']?\s*\)?\s*([^;]*);/gi;

async function replaceEach(
  text: string,
  pattern: RegExp,
  replace: (groups: string[]) => Promise<string>,
): Promise<string> {
  const replacements: string[] = [];
  for (const [, ...groups] of text.matchAll(pattern)) replacements.push(await replace(groups));
  return text.replace(pattern, () => replacements.shift() ?? '');
}

function inMedia(media: string | undefined, css: string): string {
  return media && !/^(all|screen)$/i.test(media) ? `@media ${media} {\n${css}\n}` : css;
}

/** Turns one rendered page into HTML that needs nothing beside it. */
export class MailDocument {
  readonly #imported = new Set<string>();
  #embeddedCharacters = 0;

  private constructor(private readonly options: MailOptions) {}

  static async from(html: string, options: MailOptions): Promise<string> {
    const document = parse(html, { scriptingEnabled: false });
    await new MailDocument(options).#adaptAll(document.childNodes);
    // It is a native library, which most servers never need.
    const { inline } = await import('@css-inline/css-inline');
    // Media queries cannot go into a tag, so they stay in the head.
    return inline(serialize(document), {
      loadRemoteStylesheets: false,
      keepAtRules: true,
      applyWidthAttributes: true,
    });
  }

  async #adaptAll(nodes: readonly HtmlNode[]): Promise<void> {
    for (const node of [...nodes]) {
      if (isElement(node)) await this.#adapt(node);
      // Outlook reads conditional comments.
      else if ('data' in node && !/\[(if |endif\])/.test(node.data))
        defaultTreeAdapter.detachNode(node);
    }
  }

  async #adapt(element: HtmlElement): Promise<void> {
    const { tagName, parentNode } = element;
    const isStylesheet =
      tagName === 'link' && attributeOf(element, 'rel')?.toLowerCase() === 'stylesheet';
    if (tagName === 'style' || isStylesheet) return this.#adaptStyles(element);
    if (
      uselessInMail.has(tagName) ||
      (parentNode?.nodeName === 'picture' && tagName === 'source')
    ) {
      return defaultTreeAdapter.detachNode(element);
    }
    element.attrs = element.attrs.filter(({ name }) => !/^(srcset|sizes|loading|on.*)$/.test(name));
    for (const attribute of element.attrs) {
      const { name, value } = attribute;
      if (name === 'style') attribute.value = await this.#withAddresses(value, this.options.url);
      if (!/^(href|src|poster|background|action)$/.test(name)) continue;
      const isImage = tagName === 'img' || name === 'poster' || name === 'background';
      attribute.value = await this.#addressOf(value, this.options.url, isImage);
    }
    await this.#adaptAll(element.childNodes);
  }

  async #adaptStyles(element: HtmlElement): Promise<void> {
    const own = element.childNodes.map((node) => ('value' in node ? node.value : '')).join('');
    const href = attributeOf(element, 'href');
    const css = await (href
      ? this.#import(href, this.options.url)
      : this.#flatten(own, this.options.url));
    const media = attributeOf(element, 'media');
    Object.assign(element, { nodeName: 'style', tagName: 'style', attrs: [], childNodes: [] });
    defaultTreeAdapter.insertText(element, inMedia(media, css).replaceAll('</', '<\\/'));
  }

  /** Another server's stylesheet is left out. */
  async #import(written: string, from: string): Promise<string> {
    const { url, file } = await this.options.find(written, from);
    if (file?.type !== 'text/css' || this.#imported.has(url)) return '';
    this.#imported.add(url);
    return this.#flatten((await file.read()).toString(), url);
  }

  async #flatten(css: string, from: string): Promise<string> {
    const imported: string[] = [];
    const rest = await replaceEach(
      css.replace(/\/\*.*?\*\//gs, ''),
      cssImport,
      async ([href = '', media]) => {
        imported.push(inMedia(media?.trim(), await this.#import(href, from)));
        return '';
      },
    );
    return [...imported, await this.#withAddresses(rest, from)].join('\n');
  }

  #withAddresses(css: string, from: string): Promise<string> {
    return replaceEach(css, cssUrl, async (spellings) => {
      const address = await this.#addressOf(spellings.find(Boolean) ?? '', from, true);
      return `url("${address.replaceAll('"', '%22')}")`;
    });
  }

  async #addressOf(written: string, from: string, mayEmbed: boolean): Promise<string> {
    if (/^(#|data:|$)/i.test(written)) return written;
    const { url, file } = await this.options.find(written, from);
    if (!mayEmbed || !this.options.embedsImages || !file?.type.startsWith('image/')) return url;
    const embedded = `data:${file.type};base64,${(await file.read()).toString('base64')}`;
    this.#embeddedCharacters += embedded.length;
    if (this.#embeddedCharacters <= maxMegabytes * 1024 * 1024) return embedded;
    throw new WaystationError(
      'TOO_LARGE',
      `Its images come to more than ${maxMegabytes} MB. Use fewer, or export it with linked images.`,
    );
  }
}
