import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import type { CmsSite, PageTemplate, PlaceholderDefinition } from './cmsSite';
import { ContentError } from './contentError';
import { canonicalTag, type AttributeRule, type HtmlRule } from './htmlRule';

const maxCharacters = 1_000_000;

/** A mistake at one element. `readCmsSite` adds the line. */
class Mistake extends Error {
  constructor(
    readonly element: XmlElement,
    message: string,
  ) {
    super(message);
  }
}

/**
 * Reads a design's `CmsSite.xml`. Names match in any letter case, and sections that `CmsSite` does
 * not have are passed over.
 *
 * @throws ContentError that names the line and the cause.
 */
export function readCmsSite(xml: string): CmsSite {
  if (xml.length > maxCharacters) {
    const limit = maxCharacters.toLocaleString('en');
    throw new ContentError(`CmsSite.xml is longer than ${limit} characters.`);
  }
  // A byte order mark or a blank line may not come before the declaration, but often does.
  const source = xml.trimStart();
  const failAt = (offset: number, cause: string): never => {
    const line = xml.slice(0, xml.length - source.length + offset).split(/\r\n?|\n/).length;
    throw new ContentError(`CmsSite.xml, line ${line}: ${cause}`);
  };
  try {
    return readRoot(parseXml(source, { includeOffsets: true }).root as XmlElement);
  } catch (error) {
    if (error instanceof Mistake) failAt(error.element.start, error.message);
    if (error instanceof XmlError) failAt(error.pos, `${error.message.split(' (line ')[0]}.`);
    if (error instanceof RangeError) failAt(0, 'Its elements are nested too deeply.');
    throw error;
  }
}

function readRoot(root: XmlElement): CmsSite {
  if (!isNamed(root.name, 'CmsSite')) {
    throw new Mistake(root, `The root element must be <CmsSite>, not <${root.name}>.`);
  }
  const styles = new Map(
    declared(root, 'HtmlRules', 'StyleDefinition').map((style) => [idOf(style), classesOf(style)]),
  );
  const htmlRules = declared(root, 'HtmlRules', 'HtmlRule').map((rule) => ({
    id: idOf(rule),
    ...readHtmlRule(rule, styles),
  }));
  const placeholderDefinitions = declared(
    root,
    'PlaceholderDefinitions',
    'PlaceholderDefinition',
  ).map((definition) => readPlaceholderDefinition(definition, htmlRules));
  const [first, ...others] = declared(root, 'PageTemplates', 'PageTemplate').map(readPageTemplate);
  if (!first) throw new Mistake(root, 'A design needs a <PageTemplate> inside <PageTemplates>.');
  return { pageTemplates: [first, ...others], placeholderDefinitions, htmlRules };
}

function readPageTemplate(template: XmlElement): PageTemplate {
  const id = idOf(template);
  const written = children(template, 'File')[0]?.text.trim() ?? '';
  const file = written.replaceAll('\\', '/').replace(/^(~?\/|\.\/)+/, '');
  if (!file) throw new Mistake(template, `The page template "${id}" needs a <File>.`);
  if (file.split('/').includes('..') || file.includes(':')) {
    throw new Mistake(template, `The file "${written}" must be inside the design's folder.`);
  }
  const placeholders = declared(template, 'Placeholders', 'Placeholder').map(idOf);
  return { id, description: attribute(template, 'description') ?? id, file, placeholders };
}

function readPlaceholderDefinition(
  definition: XmlElement,
  rules: { id: string }[],
): PlaceholderDefinition {
  const id = idOf(definition);
  const htmlRule = attribute(definition, 'htmlrule');
  if (htmlRule && htmlRule !== 'default' && !rules.some((rule) => rule.id === htmlRule)) {
    throw new Mistake(definition, `There is no <HtmlRule> with the axid "${htmlRule}".`);
  }
  return { id, description: attribute(definition, 'description') ?? id, htmlRule };
}

function readHtmlRule(rule: XmlElement, styles: Map<string, string[]>): HtmlRule {
  const listed = list(rule, 'tags').map((name) => [canonicalTag(name), {}]);
  const detailed = children(rule, 'Tag').map((tag) => [
    canonicalTag(required(tag, 'name')),
    readAttributeRules(tag, styles),
  ]);
  return { tags: Object.fromEntries([...listed, ...detailed]) };
}

function readAttributeRules(
  tag: XmlElement,
  styles: Map<string, string[]>,
): Record<string, AttributeRule> {
  const rules = new Map<string, AttributeRule>();
  for (const name of list(tag, 'attributes')) rules.set(name.toLowerCase(), {});
  for (const element of children(tag, 'Attribute')) {
    const values = list(element, 'values');
    rules.set(required(element, 'name').toLowerCase(), {
      values: values.length > 0 ? values : undefined,
      default: attribute(element, 'default'),
    });
  }
  const classes = list(tag, 'styles').flatMap((id) => {
    const values = styles.get(id);
    if (!values) throw new Mistake(tag, `There is no <StyleDefinition> with the axid "${id}".`);
    return values;
  });
  if (classes.length > 0) rules.set('class', { values: classes });
  return Object.fromEntries(rules);
}

function classesOf(style: XmlElement): string[] {
  const detailed = children(style, 'Value').map((value) => required(value, 'value'));
  return [...list(style, 'values'), ...detailed];
}

/** The `name` elements in the `section`s of `parent`, each with an `axid` of its own. */
function declared(parent: XmlElement, section: string, name: string): XmlElement[] {
  const elements = children(parent, section).flatMap((found) => children(found, name));
  const seen = new Set<string>();
  for (const element of elements) {
    const id = idOf(element);
    if (seen.has(id)) throw new Mistake(element, `Another <${name}> has the axid "${id}" already.`);
    seen.add(id);
  }
  return elements;
}

function children(parent: XmlElement, name: string): XmlElement[] {
  return parent.children
    .filter((child) => child instanceof XmlElement)
    .filter((child) => isNamed(child.name, name));
}

function attribute({ attributes }: XmlElement, name: string): string | undefined {
  const found = Object.entries(attributes).find(([written]) => isNamed(written, name));
  return found?.[1].trim() || undefined;
}

function required(element: XmlElement, name: string): string {
  const value = attribute(element, name);
  if (!value) throw new Mistake(element, `<${element.name}> needs the attribute "${name}".`);
  return value;
}

function idOf(element: XmlElement): string {
  return required(element, 'axid');
}

function list(element: XmlElement, name: string): string[] {
  return attribute(element, name)?.match(/[^\s,;]+/g) ?? [];
}

function isNamed(written: string, name: string): boolean {
  return written.toLowerCase() === name.toLowerCase();
}
