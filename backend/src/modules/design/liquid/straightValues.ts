// What a template's expressions come to, as plain calls. LiquidJS allows for a promise at every
// step of every path, and that takes longer than the step.
import {
  defaultOperators,
  evalToken,
  isTruthy,
  toValueSync,
  TypeGuards,
  type Context,
  type Expression,
  type Filter,
  type Hash,
  type Token,
} from 'liquidjs';
import { newScope } from './step';

export type Getter = (context: Context) => unknown;

type Operator = (left: unknown, right: unknown, context: Context) => unknown;

const isPrimitive = (value: unknown): boolean => typeof value !== 'object' || value === null;

/** For operands that have no rules of their own, as `blank` and lists have. */
const plainComparisons: Record<string, (left: never, right: never) => boolean> = {
  '==': (left, right) => left === right,
  '!=': (left, right) => left !== right,
  '>': (left, right) => left > right,
  '<': (left, right) => left < right,
};

function operatorOf(name: string): Operator {
  if (name === 'and')
    return (left, right, context) => isTruthy(left, context) && isTruthy(right, context);
  if (name === 'or')
    return (left, right, context) => isTruthy(left, context) || isTruthy(right, context);
  const [usual, plain] = [defaultOperators[name] as Operator, plainComparisons[name]];
  return (left, right, context) =>
    plain && isPrimitive(left) && isPrimitive(right)
      ? plain(left as never, right as never)
      : toValueSync(usual(left, right, context));
}

function read(owner: unknown, key: string | number, context: Context): unknown {
  if (!isPrimitive(owner) && Object.hasOwn(owner as object, key)) {
    const own = (owner as Record<string, unknown>)[key];
    if (typeof own !== 'function') return own;
  }
  return context.readProperty(owner as object, key);
}

function pathGetter(path: readonly (string | number)[]): Getter {
  return (context) => {
    let value: unknown = context['findScope'](path[0]);
    for (const key of path) value = read(value, key, context);
    return value;
  };
}

export function tokenGetter(token: Token): Getter {
  if ('content' in token) return () => token.content;
  if (TypeGuards.isPropertyAccessToken(token) && token.literalPath)
    return pathGetter(token.literalPath);
  return (context) => toValueSync(evalToken(token, context));
}

/** A tag's named arguments, as a new scope. */
export function hashGetter({ hash }: Hash): (context: Context) => Record<string, unknown> {
  const given = Object.entries(hash).map(([name, token]) => ({
    name,
    get: token ? tokenGetter(token) : () => true,
  }));
  return (context) => {
    const scope = newScope();
    for (const { name, get } of given) scope[name] = get(context);
    return scope;
  };
}

function expressionGetter(expression: Expression): Getter {
  const operands: Getter[] = [];
  for (const token of expression.postfix) {
    if (!TypeGuards.isOperatorToken(token)) {
      operands.push(tokenGetter(token));
      continue;
    }
    const [right, left] = [operands.pop(), operands.pop()];
    if (!left || !right || token.operator === 'not')
      return (context) => toValueSync(expression.evaluate(context));
    const operate = operatorOf(token.operator);
    operands.push((context) => operate(left(context), right(context), context));
  }
  return operands[0] ?? (() => undefined);
}

/** An expression and its filters. These may take long, so each one looks at the clock. */
export function valueGetter({
  initial,
  filters,
}: {
  initial: Expression;
  filters: readonly Filter[];
}): Getter {
  return filters.reduce(
    (get: Getter, filter): Getter =>
      (context) => {
        context.renderLimit.check();
        return toValueSync(filter.render(get(context), context));
      },
    expressionGetter(initial),
  );
}
