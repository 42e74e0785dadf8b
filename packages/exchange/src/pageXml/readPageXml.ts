import { ExchangeError } from '../ExchangeError';
import { childrenOf, textIn, walkXml, type XmlElement } from '../xml/walkXml';
import { pageXmlVersion } from './pageDocument';
import type {
  DocumentBlock,
  DocumentBody,
  DocumentContent,
  PageDocument,
  Values,
  VariationDocument,
} from './pageDocument';

function refuse({ line }: XmlElement, message: string): never {
  throw new ExchangeError(`Line ${line}: ${message}`);
}

function required(element: XmlElement, attribute: string): string {
  return (
    element.attributes[attribute]?.trim() ||
    refuse(element, `<${element.name}> needs the attribute "${attribute}".`)
  );
}

/** A misspelt section would otherwise count as absent, and stray text would be lost. */
function only(parent: XmlElement, ...names: string[]): XmlElement[] {
  for (const child of parent.children) {
    const isText = typeof child === 'string';
    if (isText ? child.trim() === '' : names.includes(child.name) || child.name.startsWith(':'))
      continue;
    const given = isText ? 'text' : `<${child.name.slice(0, 60)}>`;
    refuse(
      isText ? parent : child,
      `<${parent.name}> holds ${names.map((name) => `<${name}>`).join(', ')}, and no ${given}.`,
    );
  }
  return childrenOf(parent, ...names);
}

function valueIn(element: XmlElement): unknown {
  if (element.children.some((child) => typeof child !== 'string'))
    refuse(
      element,
      `<${element.name}> holds text only. Escape HTML, or put it into a CDATA section.`,
    );
  if (element.attributes.as !== 'json') return textIn(element);
  try {
    return JSON.parse(textIn(element));
  } catch {
    return refuse(element, `This <${element.name}> is not valid JSON.`);
  }
}

function textValueIn(element: XmlElement): string {
  const value = valueIn(element);
  return typeof value === 'string'
    ? value
    : refuse(element, `This <${element.name}> must be text.`);
}

function keyed<Value>(
  elements: readonly XmlElement[],
  attribute: string,
  read: (element: XmlElement) => Value,
): Record<string, Value> {
  const values = new Map<string, Value>();
  for (const element of elements) {
    const key = required(element, attribute);
    if (values.has(key))
      refuse(element, `The ${element.name} "${key.slice(0, 60)}" is given twice.`);
    values.set(key, read(element));
  }
  return Object.fromEntries(values);
}

const fieldsIn = (elements: readonly XmlElement[]): Values => keyed(elements, 'key', valueIn);

function readBlock(element: XmlElement): DocumentBlock {
  const { id, document, template, behaviour } = element.attributes;
  const type = element.name;
  if (type === 'richText') return { id, type, html: textValueIn(element) };
  if (type === 'image' || type === 'video')
    return { id, type, document, caption: textValueIn(element) };
  only(element, 'field', 'placeholder');
  const settings = fieldsIn(childrenOf(element, 'field'));
  return {
    id,
    type: 'element',
    template,
    behaviour,
    settings,
    placeholders: contentIn(childrenOf(element, 'placeholder')),
  };
}

function contentIn(placeholders: readonly XmlElement[]): DocumentContent {
  return keyed(placeholders, 'id', (one) =>
    only(one, 'richText', 'image', 'video', 'element').map(readBlock),
  );
}

/** The entries of a section, or nothing where it is absent. */
function section(parent: XmlElement, name: string, entry: string): XmlElement[] | undefined {
  const [found, another] = childrenOf(parent, name);
  if (another) refuse(another, `<${name}> is given twice.`);
  return found && only(found, entry);
}

function readBody(element: XmlElement): DocumentBody {
  const [fields, placeholders] = [
    section(element, 'properties', 'field'),
    section(element, 'content', 'placeholder'),
  ];
  return {
    template: element.attributes.template,
    properties: fields && fieldsIn(fields),
    content: placeholders && contentIn(placeholders),
  };
}

function readVariation(element: XmlElement): VariationDocument {
  only(element, 'properties', 'content', 'segments');
  const segments = section(element, 'segments', 'segment');
  return {
    locale: required(element, 'locale'),
    ...readBody(element),
    segments: segments && keyed(segments, 'address', textValueIn),
  };
}

function readPage(element: XmlElement): PageDocument {
  only(element, 'properties', 'content', 'navigation', 'relations', 'variation');
  const { id, type, sourceLocale } = element.attributes;
  return {
    ...{ id, name: required(element, 'name'), type, sourceLocale, ...readBody(element) },
    navigation: section(element, 'navigation', 'assignment')?.map((one) => ({
      site: required(one, 'site'),
      node: required(one, 'node'),
      standard: /^(true|1)$/i.test(one.attributes.standard?.trim() ?? ''),
    })),
    relations: section(element, 'relations', 'relation')?.map((one) => ({
      type: required(one, 'type'),
      page: required(one, 'page'),
      locale: one.attributes.locale,
      from: one.attributes.from,
    })),
    variations: Object.values(keyed(childrenOf(element, 'variation'), 'locale', readVariation)),
  };
}

function checkRoot(root: XmlElement): void {
  if (root.name === 'xliff' || root.name === 'tmx') {
    const command = root.name === 'tmx' ? 'memory import' : 'translations import';
    refuse(root, `This is ${root.name.toUpperCase()}, which "waystation ${command}" reads.`);
  }
  if (root.name !== 'pages')
    refuse(root, `Page XML starts with <pages>, not <${root.name.slice(0, 60)}>.`);
  const version = Number(required(root, 'version'));
  if (version !== pageXmlVersion)
    refuse(root, `This release reads version ${pageXmlVersion} of page XML only.`);
}

/** Each page with the line that it starts on. */
export async function readPageXml(text: string): Promise<{ line: number; page: PageDocument }[]> {
  const pages: { line: number; page: PageDocument }[] = [];
  await walkXml(text, {
    onRoot: checkRoot,
    isWanted: (name) => name !== 'pages',
    visit(element) {
      if (element.name === 'page') pages.push({ line: element.line, page: readPage(element) });
      else if (!element.name.startsWith(':'))
        refuse(element, `<pages> holds <page>, and no <${element.name.slice(0, 60)}>.`);
    },
  });
  return pages;
}
