// LiquidJS runs a generator or two for every piece of text, output and tag, which is most of what a
// page costs. Here the commonest become plain calls. Every other tag still renders itself.
import {
  assert,
  AssignTag,
  BlockTag,
  CommentTag,
  ForTag,
  IfTag,
  isTruthy,
  LayoutTag,
  LiquidError,
  Output,
  RenderError,
  RenderTag,
  toValueSync,
  TypeGuards,
  UnlessTag,
  type Context,
  type Emitter,
  type Hash,
  type Liquid,
  type Template,
} from 'liquidjs';
import { reuseOutput } from './reuseOutput';
import { ownStep, type Step } from './step';
import { blockStep, layoutStep } from './straightLayout';
import { loopStep } from './straightLoop';
import { hashGetter, valueGetter } from './straightValues';
import { TextEmitter, textOf } from './TextEmitter';

/** What a tag of LiquidJS keeps to itself. The tests compare the result with its own. */
interface RenderParts {
  file: unknown;
  currentFile?: string;
  hash: Hash;
  with?: object;
  forBinding?: object;
}

const needsEscaping = /[&<>"']/;

function outputStep({ value: { initial, filters } }: Output): Step {
  const last = filters.at(-1);
  const escape = last?.raw ? undefined : last;
  const get = valueGetter({ initial, filters: escape ? filters.slice(0, -1) : filters });
  return (context, emitter) => {
    const text = textOf(get(context));
    emitter.buffer += escape && needsEscaping.test(text) ? escape.render(text, context) : text;
  };
}

function assignStep(tag: AssignTag): Step {
  const [key, get]: [string, (context: Context) => unknown] = [
    tag['key'],
    valueGetter(tag['value']),
  ];
  return (context) => void ((context.bottom() as Record<string, unknown>)[key] = get(context));
}

/**
 * For an engine that renders synchronously and escapes its output. Liquid's memory limit does not
 * count output, so this limits that too.
 */
export function renderStraight(liquid: Liquid, maxCharacters: number): void {
  const compiled = new WeakMap<Template[], Step>();

  function run(templates: Template[], context: Context, emitter: Emitter): void {
    context.renderLimit.check();
    let step = compiled.get(templates);
    if (!step) compiled.set(templates, (step = listStep(templates)));
    step(context, emitter);
  }

  function compile(templates: Template[]): Step {
    return (context, emitter) => run(templates, context, emitter);
  }

  function conditionStep({ branches, elseTemplates = [] }: IfTag | UnlessTag): Step {
    const choices = branches.map((branch) => ({
      get: valueGetter(branch.value),
      test: 'test' in branch ? branch.test : isTruthy,
      step: listStep(branch.templates),
    }));
    const otherwise = listStep(elseTemplates);
    return (context, emitter) => {
      for (const { get, test, step } of choices)
        if (test(get(context), context)) return step(context, emitter);
      otherwise(context, emitter);
    };
  }

  function partialStep(tag: RenderTag): Step {
    const { file, currentFile, hash, ...bindings } = tag as unknown as RenderParts;
    if (!file || typeof file !== 'string' || bindings.with || bindings.forBinding)
      return ownStep(tag);
    const getGiven = hashGetter(hash);
    let templates: Template[] | undefined;
    const render = reuseOutput((inner, emitter) => {
      templates ??= toValueSync(liquid._parsePartialFile(file, true, currentFile));
      run(templates, inner, emitter);
    });
    return (context, emitter) => {
      const [given, inner] = [getGiven(context), context.spawn()];
      Object.assign(inner.bottom(), given);
      render(inner, emitter, Object.values(given));
    };
  }

  function stepOf(template: Template): Step {
    if (template instanceof Output) return outputStep(template);
    if (template instanceof IfTag || template instanceof UnlessTag) return conditionStep(template);
    if (template instanceof AssignTag) return assignStep(template);
    if (template instanceof RenderTag) return partialStep(template);
    if (template instanceof ForTag) return loopStep(template, compile);
    if (template instanceof LayoutTag) return layoutStep(template, compile);
    if (template instanceof BlockTag) return blockStep(template, compile);
    if (!TypeGuards.isHTMLToken(template.token)) return ownStep(template);
    const text = template.token.getContent();
    return (_context, emitter) => void (emitter.buffer += text);
  }

  function listStep(templates: Template[]): Step {
    const steps = templates
      .filter((template) => !(template instanceof CommentTag))
      .map((template) => ({ template, step: stepOf(template) }));
    return (context, emitter) => {
      for (const { template, step } of steps) {
        try {
          step(context, emitter);
          assert(emitter.buffer.length <= maxCharacters, 'output limit exceeded');
        } catch (error) {
          throw LiquidError.is(error) ? error : new RenderError(error as Error, template);
        }
        if (context.breakCalled || context.continueCalled) return;
      }
    };
  }

  // Its callers take a finished value wherever they take a generator.
  liquid.renderer.renderTemplates = (templates, context, emitter = new TextEmitter()) => {
    run(templates, context, emitter);
    return emitter.buffer as never;
  };
}
