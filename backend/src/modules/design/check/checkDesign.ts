import { cmsSiteFile, describeProblem, inspectCmsSite, isError } from '@waystation/content';
import type { CmsSite, DesignProblem, Mention } from '@waystation/content';
import type { Files } from '../../../platform/readFolder';
import { templateSource } from '../liquid/templateSource';
import { checkFiles } from './checkFiles';
import { checkNames, type KnownNames } from './checkNames';
import { checkPlaceholders } from './checkPlaceholders';
import { checkStrings } from './checkStrings';
import { TemplateGraph, type Reach } from './TemplateGraph';
import { tryTemplates } from './tryTemplates';

function checkSlots(reaches: readonly Reach[], mentions: readonly Mention[]): DesignProblem[] {
  if (!reaches.every(({ isComplete }) => isComplete)) return [];
  const slots = reaches.flatMap(({ uses }) => uses.filter(({ kind }) => kind === 'slot'));
  return mentions
    .filter(({ kind, name }) => kind === 'slot' && !slots.some((slot) => slot.name === name))
    .map(({ name, line }) => ({
      file: cmsSiteFile,
      line,
      severity: 'error',
      message: `No template has {% slot "${name}" %}.`,
    }));
}

function checkTemplates(
  graph: TemplateGraph,
  cmsSite: CmsSite,
  mentions: readonly Mention[],
): DesignProblem[] {
  const owners = {
    PageTemplate: cmsSite.pageTemplates,
    ElementTemplateDefinition: cmsSite.elementTemplates,
  };
  return Object.entries(owners).flatMap(([element, templates]) =>
    templates.flatMap((template) => {
      const own = mentions.filter(({ owner }) => owner.is(element) && owner.id === template.id);
      return checkPlaceholders(graph, template, own);
    }),
  );
}

function inOrder(problems: readonly DesignProblem[]): DesignProblem[] {
  const rank = ({ file }: DesignProblem): string => (file === cmsSiteFile ? '' : file);
  const distinct = new Map(problems.map((problem) => [describeProblem(problem), problem]));
  return [...distinct.values()].sort(
    (one, other) => rank(one).localeCompare(rank(other), 'en') || one.line - other.line,
  );
}

/** All that is wrong with a design. Without `known` names, it needs no installation. */
export function checkDesign(files: Files, known?: KnownNames): DesignProblem[] {
  const { cmsSite, mentions, problems } = inspectCmsSite(files.get(cmsSiteFile)?.toString() ?? '');
  const source = templateSource(files);
  const graph = new TemplateGraph(source, cmsSite);
  const reaches = [
    ...[...files.keys()].filter((file) => /\.liquid$/i.test(file)),
    ...mentions.filter(({ kind }) => kind === 'template').map(({ name }) => name),
  ].map((file) => graph.reachOf(file));

  problems.push(...checkFiles(files, mentions), ...graph.problems, ...checkStrings(graph, files));
  if (!cmsSite) return inOrder(problems);
  problems.push(...checkTemplates(graph, cmsSite, mentions), ...checkSlots(reaches, mentions));
  if (known) problems.push(...checkNames(graph, cmsSite, mentions, known));
  if (!problems.some(isError)) problems.push(...tryTemplates(source, cmsSite));
  return inOrder(problems);
}
