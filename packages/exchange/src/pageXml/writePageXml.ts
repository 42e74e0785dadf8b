import {
  block,
  element,
  hexOf,
  notInXml,
  xmlDeclaration,
  xmlText,
  type Attributes,
} from '../xml/writeXml';
import { pageXmlNamespace, pageXmlVersion } from './pageDocument';
import type {
  DocumentBlock,
  DocumentBody,
  DocumentContent,
  PageDocument,
  Values,
  VariationDocument,
} from './pageDocument';

/** Text as it is. Any other value is JSON, as is text with a character that XML cannot hold. */
function valueElement(name: string, attributes: Attributes, value: unknown): string {
  if (typeof value === 'string' && value.search(notInXml) < 0)
    return element(name, attributes, xmlText(value));
  const json = JSON.stringify(value).replace(notInXml, (character) => `\\u${hexOf(character)}`);
  return element(name, { ...attributes, as: 'json' }, xmlText(json));
}

function fields(values: Values): string[] {
  return Object.entries(values).map(([key, value]) => valueElement('field', { key }, value));
}

function writeBlock(one: DocumentBlock): string {
  const { id } = one;
  if (one.type === 'richText') return valueElement(one.type, { id }, one.html);
  if (one.type !== 'element')
    return valueElement(one.type, { id, document: one.document }, one.caption);
  const { template, behaviour } = one;
  return block(one.type, { id, template, behaviour }, [
    ...fields(one.settings),
    ...placeholders(one.placeholders),
  ]);
}

function placeholders(content: DocumentContent): string[] {
  return Object.entries(content).map(([id, blocks]) =>
    block('placeholder', { id }, blocks.map(writeBlock)),
  );
}

function section<Given>(
  name: string,
  given: Given | undefined,
  write: (given: Given) => string[],
): string {
  return given === undefined ? '' : block(name, {}, write(given));
}

function body({ properties, content }: DocumentBody): string[] {
  return [section('properties', properties, fields), section('content', content, placeholders)];
}

function writeVariation(variation: VariationDocument): string {
  const { locale, template } = variation;
  return block('variation', { locale, template }, [
    ...body(variation),
    section('segments', variation.segments, (texts) =>
      Object.entries(texts).map(([address, text]) => valueElement('segment', { address }, text)),
    ),
  ]);
}

function writePage(page: PageDocument): string {
  const { id, name, type, sourceLocale, template } = page;
  return block('page', { id, name, type, sourceLocale, template }, [
    ...body(page),
    section('navigation', page.navigation, (all) =>
      all.map(({ site, node, standard }) =>
        element('assignment', { site, node, standard: String(standard) }),
      ),
    ),
    section('relations', page.relations, (all) =>
      all.map((relation) => element('relation', { ...relation })),
    ),
    ...page.variations.map(writeVariation),
  ]);
}

export function writePageXml(pages: readonly PageDocument[]): string {
  const root = { xmlns: pageXmlNamespace, version: pageXmlVersion };
  return `${xmlDeclaration}${block('pages', root, pages.map(writePage))}\n`;
}
