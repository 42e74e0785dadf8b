import { Drop, TypeGuards, type ForTag } from 'liquidjs';
import { newScope, ownStep, type Compile, type Step } from './step';
import { tokenGetter } from './straightValues';

/** What a template reads as `forloop`. */
class Loop extends Drop {
  i = 0;

  constructor(
    readonly length: number,
    readonly name: string,
    readonly parentloop: Loop | null,
  ) {
    super();
  }

  index0(): number {
    return this.i;
  }
  index(): number {
    return this.i + 1;
  }
  rindex0(): number {
    return this.length - this.i - 1;
  }
  rindex(): number {
    return this.length - this.i;
  }
  first(): boolean {
    return this.i === 0;
  }
  last(): boolean {
    return this.i === this.length - 1;
  }
  override valueOf(): string {
    return JSON.stringify(this);
  }
}

/** For a loop over all of a list. One with options, or over anything else, renders itself. */
export function loopStep(tag: ForTag, compile: Compile): Step {
  const { variable, collection, hash, templates } = tag;
  const own = ownStep(tag);
  if (!TypeGuards.isPropertyAccessToken(collection) || Object.keys(hash.hash).length > 0)
    return own;
  const [get, body] = [tokenGetter(collection), compile(templates)];
  const name = `${variable}-${collection.getText()}`;
  const resumption = `continue-${name}`;

  return (context, emitter) => {
    const items = get(context);
    if (!Array.isArray(items) || items.length === 0) return own(context, emitter);
    // LiquidJS's own loops read these, for `offset: continue` and for `parentloop`.
    context.setRegister(resumption, items.length);
    const around = context.getRegister<Loop[]>('forloops', []);
    const loop = new Loop(items.length, name, around.at(-1) ?? null);
    const scope = newScope();
    scope.forloop = loop;
    context.push(scope);
    around.push(loop);
    for (; loop.i < items.length; loop.i++) {
      scope[variable] = items[loop.i];
      context.breakCalled = context.continueCalled = false;
      body(context, emitter);
      if (context.breakCalled) break;
    }
    context.breakCalled = context.continueCalled = false;
    around.pop();
    context.pop();
  };
}
