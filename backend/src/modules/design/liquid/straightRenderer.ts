// LiquidJS runs a generator or two for every piece of text, output and condition, which is most of
// what a page costs. Here those three become plain calls. Every other tag still renders itself.
import {
  assert,
  CommentTag,
  defaultOperators,
  IfTag,
  isTruthy,
  LiquidError,
  Output,
  RenderError,
  toValue,
  toValueSync,
  TypeGuards,
  UnlessTag,
  type Context,
  type Emitter,
  type Liquid,
  type Operators,
  type Template,
} from 'liquidjs';

type Step = (context: Context, emitter: Emitter) => void;

const isPrimitive = (value: unknown): boolean => typeof value !== 'object' || value === null;

/** The usual operators, which answer at once where no operand has rules of its own. */
export const straightOperators: Operators = {
  ...defaultOperators,
  '==': shortcut('==', (left, right) => left === right),
  '!=': shortcut('!=', (left, right) => left !== right),
  '>': shortcut('>', (left, right) => (left as number) > (right as number)),
  and: (left, right, context) => isTruthy(left, context) && isTruthy(right, context),
  or: (left, right, context) => isTruthy(left, context) || isTruthy(right, context),
};

function shortcut(
  name: string,
  compare: (left: unknown, right: unknown) => boolean,
): Operators[string] {
  const usual = defaultOperators[name] as (
    left: unknown,
    right: unknown,
    context: Context,
  ) => boolean;
  return (left: unknown, right: unknown, context: Context) =>
    isPrimitive(left) && isPrimitive(right) ? compare(left, right) : usual(left, right, context);
}

/** For synchronous rendering. Liquid's memory limit does not count output, so this limits that too. */
export function renderStraight({ renderer }: Liquid, maxCharacters: number): void {
  function conditionStep({ branches, elseTemplates = [] }: IfTag | UnlessTag): Step {
    const choices = branches.map((branch) => ({
      value: branch.value,
      test: 'test' in branch ? branch.test : isTruthy,
      step: listStep(branch.templates),
    }));
    const otherwise = listStep(elseTemplates);
    return (context, emitter) => {
      for (const { value, test, step } of choices)
        if (test(toValueSync(value.value(context)), context)) return step(context, emitter);
      otherwise(context, emitter);
    };
  }

  function stepOf(template: Template): Step {
    if (template instanceof IfTag || template instanceof UnlessTag) return conditionStep(template);
    if (template instanceof CommentTag) return () => undefined;
    if (TypeGuards.isHTMLToken(template.token)) {
      const text = template.token.getContent();
      return (_context, emitter) => emitter.write(text);
    }
    return (context, emitter) => {
      const html = toValueSync(
        template instanceof Output
          ? template.value.value(context)
          : template.render(context, emitter),
      );
      if (html || template instanceof Output) emitter.write(toValue(html));
      context.renderLimit.check(performance.now());
    };
  }

  function listStep(templates: Template[]): Step {
    const steps = templates.map((template) => ({ template, step: stepOf(template) }));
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

  const wholes = new WeakMap<Template[], Template[]>();
  const renderTemplates = renderer.renderTemplates.bind(renderer);
  renderer.renderTemplates = (templates, context, emitter) => {
    let whole = wholes.get(templates);
    if (!whole) {
      whole = templates.slice(0, 1).map(({ token }) => ({ token, render: listStep(templates) }));
      wholes.set(templates, whole);
    }
    return renderTemplates(whole, context, emitter);
  };
}
