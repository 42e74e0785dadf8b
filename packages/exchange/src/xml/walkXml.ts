import { SaxesParser } from 'saxes';
import { ExchangeError, limits, tooLarge } from '../ExchangeError';

export interface XmlElement {
  /** Without its prefix. One from another namespace than the root's starts with a colon. */
  name: string;
  /** By their names as they are written. */
  attributes: Readonly<Record<string, string | undefined>>;
  children: (XmlElement | string)[];
  line: number;
}

interface Walk {
  /** Such an element is visited whole when it ends, and then forgotten. */
  isWanted(name: string): boolean;
  /** `ancestors` start at the root, and have no children. */
  visit(element: XmlElement, ancestors: readonly XmlElement[]): void;
  onRoot?(root: XmlElement): void;
}

/** Between two of these, the process gets on with other work. */
const chunkLength = 256 * 1024;

/** No entity is expanded but XML's own five, and nothing is fetched. */
export async function walkXml(text: string, { isWanted, visit, onRoot }: Walk): Promise<void> {
  // Tools use prefixes that they never declare.
  const parser = new SaxesParser({
    xmlns: true,
    resolvePrefix: (prefix: string) => prefix || undefined,
  });
  const open: XmlElement[] = [];
  let ownNamespace: string | undefined;
  let wanted: XmlElement | undefined;
  let count = 0;

  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '');
    throw new ExchangeError(`Line ${parser.line + skippedLines} is not well-formed XML: ${cause}`);
  });
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY'))
      throw new ExchangeError(
        'This file declares entities, which are never expanded. Save it without them.',
      );
  });
  parser.on('opentag', ({ local, uri, attributes }) => {
    if (open.length === limits.depth)
      throw tooLarge(`Elements can be nested ${limits.depth} deep at most.`);
    ownNamespace ??= uri;
    const element: XmlElement = {
      name: uri === ownNamespace || uri === '' ? local : `:${local}`,
      attributes: Object.fromEntries(
        Object.values(attributes).map(({ name, value }) => [name, value]),
      ),
      children: [],
      line: parser.line + skippedLines,
    };
    if (open.length === 0) onRoot?.(element);
    if (wanted) {
      open.at(-1)?.children.push(element);
      if (++count > limits.elements)
        throw tooLarge(
          `Line ${wanted.line} starts a unit of over ${limits.elements.toLocaleString('en')} elements.`,
        );
    } else if (isWanted(element.name)) [wanted, count] = [element, 0];
    open.push(element);
  });
  parser.on('closetag', () => {
    if (open.pop() !== wanted || !wanted) return;
    visit(wanted, open);
    wanted = undefined;
  });
  for (const event of ['text', 'cdata'] as const)
    parser.on(event, (piece) => wanted && open.at(-1)?.children.push(piece));

  // Blank lines before the declaration are an error to XML, and to nobody else.
  const body = text.trimStart();
  const skippedLines = text.slice(0, text.length - body.length).split('\n').length - 1;
  for (let start = 0; start < body.length; start += chunkLength) {
    if (start > 0) await new Promise((resolve) => setTimeout(resolve));
    parser.write(body.slice(start, start + chunkLength));
  }
  parser.close();
}

export function childrenOf(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return (parent?.children ?? []).filter(
    (child): child is XmlElement => typeof child !== 'string' && names.includes(child.name),
  );
}

export function childOf(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return childrenOf(parent, name)[0];
}

export function descendantsOf(parent: XmlElement | undefined, name: string): XmlElement[] {
  return (parent?.children ?? []).flatMap((child) =>
    typeof child === 'string' ? [] : child.name === name ? child : descendantsOf(child, name),
  );
}

export function textIn(node: XmlElement | string | undefined): string {
  return typeof node === 'string' ? node : (node?.children.map(textIn).join('') ?? '');
}

/** The value on the last of these elements that has the attribute. */
export function inherited(elements: readonly XmlElement[], attribute: string): string | undefined {
  return elements.findLast(({ attributes }) => attributes[attribute])?.attributes[attribute];
}
