import { parseXml, XmlError, type XmlElement } from '@rgrove/parse-xml';
import type { CmsSite, PlaceholderDefinition } from '../cmsSite';
import { Declaration } from './Declaration';
import type { DesignProblem } from './designProblem';
import { readCodeTemplate, readHtmlRules } from './readHtmlRules';
import { readImageFormat } from './readImageFormat';
import { Reading, type Mention } from './Reading';
import { readLook } from './readLook';
import { readPlaceholderDefinitions } from './readPlaceholders';
import { readElementTemplate, readPageTemplate } from './readTemplates';

export interface Inspection {
  /** As much as could be read. It is fit for use only if no problem is an error. */
  cmsSite?: CmsSite;
  /** In the order of the file. */
  problems: DesignProblem[];
  mentions: Mention[];
}

const maxCharacters = 1_000_000;

/** A placeholder that has no definition takes any control. */
function withImplied(defined: PlaceholderDefinition[], reading: Reading): PlaceholderDefinition[] {
  const all = new Map(defined.map((definition) => [definition.id, definition]));
  for (const { kind, name: id, line } of reading.mentions) {
    if (kind !== 'placeholder' || all.has(id)) continue;
    const message = `There is no <PlaceholderDefinition> with the axid "${id}", so it takes any content.`;
    reading.report(line, 'warning', message);
    all.set(id, { id, description: id, elements: [] });
  }
  return [...all.values()];
}

function readRoot(root: Declaration, reading: Reading): CmsSite | undefined {
  if (!root.is('CmsSite')) {
    root.fail(`The root element must be <CmsSite>, not <${root.name}>.`);
    return undefined;
  }
  const channels = root
    .declared('Channels', 'Channel')
    .map((channel) => ({ id: channel.plainId().toLowerCase(), description: channel.description }));
  const [first, ...others] = root
    .declared('PageTemplates', 'PageTemplate')
    .map((template) => readPageTemplate(template, channels));
  const parts = {
    ...readHtmlRules(root),
    ...readLook(root),
    channels,
    codeTemplates: root.declared('HtmlCodeTemplates', 'CodeTemplate').map(readCodeTemplate),
    imageFormats: root.declared('ImageFormats', 'ImageFormat').map(readImageFormat),
    elementTemplates: root
      .declared('ElementTemplateDefinitions', 'ElementTemplateDefinition')
      .map(readElementTemplate),
  };
  const placeholderDefinitions = withImplied(readPlaceholderDefinitions(root, parts), reading);
  root.warnOfUnread();
  if (!first) root.fail('A design needs a <PageTemplate> inside <PageTemplates>.');
  return first && { pageTemplates: [first, ...others], placeholderDefinitions, ...parts };
}

function parse(source: string, reading: Reading): Declaration | undefined {
  const fail = (offset: number, message: string): undefined =>
    void reading.report(reading.lineAt(offset), 'error', message);
  if (source.length > maxCharacters) {
    return fail(0, `The file is longer than ${maxCharacters.toLocaleString('en')} characters.`);
  }
  try {
    return new Declaration(parseXml(source, { includeOffsets: true }).root as XmlElement, reading);
  } catch (error) {
    if (error instanceof RangeError) return fail(0, 'Its elements are nested too deeply.');
    if (!(error instanceof XmlError)) throw error;
    // The parser counts code points.
    const offset = [...source].slice(0, error.pos).join('').length;
    return fail(offset, `${error.message.split(' (line ')[0]}.`);
  }
}

/** Reads `CmsSite.xml` to its end, whatever is wrong with it, and notes every problem. */
export function inspectCmsSite(xml: string): Inspection {
  const text = xml.replace(/\r\n?/g, '\n');
  // A byte order mark or a blank line may not come before the declaration, but often does.
  const source = text.trimStart();
  const linesBefore = text.slice(0, text.length - source.length).split('\n').length - 1;
  const reading = new Reading(source, linesBefore);
  const root = parse(source, reading);
  const cmsSite = root && readRoot(root, reading);
  const problems = reading.problems.toSorted((a, b) => a.line - b.line);
  return { cmsSite, problems, mentions: reading.mentions };
}
