import type { DesignProblem } from '@waystation/content';
import {
  analyzeSync,
  IncludeTag,
  LayoutTag,
  RenderTag,
  toValueSync,
  type Liquid,
  type Template,
} from 'liquidjs';
import { liquidProblems } from '../liquid/liquidProblems';
import { NamingTag } from '../liquid/tags';

/** A tag that refers to something outside its own file. */
export interface Use {
  /** `master` is `{% layout master %}`, and `computed` a template whose name is only known later. */
  kind: 'placeholder' | 'field' | 'slot' | 'template' | 'master' | 'computed';
  name: string;
  file: string;
  line: number;
}

/** A variable that the file gets from outside, with its properties: `['page', 'fields', 'price']`. */
export interface Reading {
  path: unknown[];
  file: string;
  line: number;
}

export interface Outline {
  /** Absent when the file could not be parsed. */
  uses?: Use[];
  readings?: Reading[];
  problems: DesignProblem[];
}

function referenceOf(tag: Template): Pick<Use, 'kind' | 'name'> | undefined {
  if (tag instanceof NamingTag) return { kind: tag.name as Use['kind'], name: tag.id };
  if (!(tag instanceof RenderTag || tag instanceof IncludeTag || tag instanceof LayoutTag))
    return undefined;
  const name = tag.partialScope()?.name;
  if (name !== undefined) return { kind: 'template', name };
  const [argument] = tag.token.args.split(/[\s,]/);
  if (argument === 'none') return undefined;
  return { kind: argument === 'master' ? 'master' : 'computed', name: '' };
}

function usesIn(templates: readonly Template[], file: string): Use[] {
  return templates.flatMap((template) => {
    const reference = referenceOf(template);
    const own = reference
      ? [{ ...reference, file, line: template.token.getPosition()[0] ?? 1 }]
      : [];
    return [...own, ...usesIn(toValueSync(template.children?.(false, true)) ?? [], file)];
  });
}

function readingsIn(templates: Template[], file: string): Reading[] {
  return Object.values(analyzeSync(templates, { partials: false }).globals)
    .flat()
    .map(({ segments, location }) => ({ path: segments, file, line: location.row }));
}

/** A block that fails to open leaves its other tags without a start, which is no further mistake. */
function isConsequence({ message }: DesignProblem, index: number): boolean {
  return index > 0 && /tag "(end\w+|else|elsif|when)" not found/.test(message);
}

export function outlineTemplate(liquid: Liquid, file: string, text: string): Outline {
  try {
    const templates = liquid.parse(text, file);
    return { uses: usesIn(templates, file), readings: readingsIn(templates, file), problems: [] };
  } catch (error) {
    if (error instanceof RangeError) {
      return {
        problems: [
          { file, line: 1, severity: 'error', message: 'Its tags are nested too deeply.' },
        ],
      };
    }
    return {
      problems: liquidProblems(error, file).filter(
        (problem, index) => !isConsequence(problem, index),
      ),
    };
  }
}
