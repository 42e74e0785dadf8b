import { cmsSiteFile, familyOf, fieldsOfType } from '@waystation/content';
import type { CmsSite, ContentType, DesignProblem, Mention } from '@waystation/content';
import type { TemplateGraph } from './TemplateGraph';

/** What an installation has, for a design to refer to. */
export interface KnownNames {
  pageTypes: readonly ContentType[];
  sites: readonly string[];
  dataSources: readonly string[];
}

/** A template also serves the types that inherit from its own, and may show their fields. */
function fieldKeysOf(types: readonly ContentType[], key: string): string[] {
  return familyOf(types, key).flatMap((member) =>
    fieldsOfType(types, member).map(({ key }) => key),
  );
}

/** Only warnings: a design may be published before its types are made or its plugins installed. */
export function checkNames(
  graph: TemplateGraph,
  { pageTemplates }: CmsSite,
  mentions: readonly Mention[],
  { pageTypes, sites, dataSources }: KnownNames,
): DesignProblem[] {
  const typeKeys = pageTypes.map(({ key }) => key);
  const kinds: Partial<Record<Mention['kind'], { noun: string; names: readonly string[] }>> = {
    contentType: { noun: 'page type', names: typeKeys },
    site: { noun: 'site', names: sites },
    dataSource: { noun: 'data source', names: dataSources },
  };
  const fieldKeys = fieldKeysOf(pageTypes, 'page');
  const allFields = fieldKeys.map((key) => key.toLowerCase());

  function complaintOf({ kind, name }: Mention): string | false {
    if (kind === 'field')
      return !allFields.includes(name.toLowerCase()) && `No page type has a field "${name}".`;
    const { noun, names = [name] } = kinds[kind] ?? {};
    const others = names.length > 0 ? ` There are: ${names.join(', ')}.` : '';
    return !names.includes(name) && `There is no ${noun} "${name}" yet.${others}`;
  }

  const inCmsSite = mentions.flatMap((mention) => {
    const message = complaintOf(mention);
    return message ? { file: cmsSiteFile, line: mention.line, message } : [];
  });
  const inTemplates = pageTemplates
    .filter(({ contentType }) => typeKeys.includes(contentType))
    .flatMap(({ file, channels, contentType }) => {
      const keys = fieldKeysOf(pageTypes, contentType);
      return [file, ...Object.values(channels)]
        .flatMap((name) => graph.reachOf(name).uses)
        .filter(({ kind, name }) => kind === 'field' && !keys.includes(name))
        .map(({ file, line, name }) => ({
          file,
          line,
          message: `The type "${contentType}" has no field "${name}".`,
        }));
    });
  // A file that several types share may ask whether the page has a field.
  const inVariables = graph
    .namesBelow('page', 'fields')
    .filter(({ name }) => !fieldKeys.includes(name))
    .map(({ name, ...place }) => ({ ...place, message: `No page type has a field "${name}".` }));
  return [...inCmsSite, ...inTemplates, ...inVariables].map((problem) => ({
    ...problem,
    severity: 'warning',
  }));
}
