// `layout` and `block`. LiquidJS makes new generator functions for each block of each page, and V8 then
// cannot optimize any code that meets their generators.
import { assert, Drop, toValueSync } from 'liquidjs';
import type { BlockTag, Context, Emitter, LayoutTag, Template } from 'liquidjs';
import { newScope, type Compile, type Step } from './step';
import { hashGetter, tokenGetter, type Getter } from './straightValues';
import { TextEmitter } from './TextEmitter';

/** What a template reads as `block`. */
class Replaced extends Drop {
  readonly #render?: (emitter: Emitter) => void;

  constructor(render?: (emitter: Emitter) => void) {
    super();
    this.#render = render;
  }

  super(): string {
    const emitter = new TextEmitter();
    this.#render?.(emitter);
    return emitter.buffer;
  }
}

type Filling = (replaced: Replaced, emitter: Emitter) => void;

interface Blocks {
  /** While a template that has a layout runs, its blocks are put by for that. */
  arePutBy: boolean;
  fillings: Map<string, Filling>;
  open: BlockTag[];
}

function blocksOf(context: Context): Blocks {
  const known = context.getRegister<Blocks | undefined>('blocks');
  if (known) return known;
  const blocks = { arePutBy: false, fillings: new Map(), open: [] };
  context.setRegister('blocks', blocks);
  return blocks;
}

export function blockStep(tag: BlockTag, compile: Compile): Step {
  const body = compile(tag.templates);
  return (context, emitter) => {
    const { arePutBy, fillings, open } = blocksOf(context);
    const own: Filling = (replaced, into) => {
      assert(!open.includes(tag), 'block tag cannot be nested');
      const scope = newScope();
      scope.block = replaced;
      open.push(tag);
      context.push(scope);
      body(context, into);
      context.pop();
      open.pop();
    };
    const heir = fillings.get(tag.block);
    const filling: Filling = heir
      ? (replaced, into) => heir(new Replaced((inner) => own(replaced, inner)), into)
      : own;
    if (arePutBy) fillings.set(tag.block, filling);
    else filling(new Replaced(), emitter);
  };
}

function fileGetter(file: NonNullable<LayoutTag['file']>, compile: Compile): Getter {
  if (typeof file === 'string') return () => file;
  if (!Array.isArray(file)) return tokenGetter(file);
  const spell = compile(file);
  return (context) => {
    const emitter = new TextEmitter();
    spell(context, emitter);
    return emitter.buffer;
  };
}

export function layoutStep(tag: LayoutTag, compile: Compile): Step {
  const body = compile(tag.templates);
  const [getFile, getScope] = [tag.file && fileGetter(tag.file, compile), hashGetter(tag.args)];
  let last: { file: unknown; step: Step } | undefined;

  function frameFor(file: unknown): Step {
    assert(file, () => `illegal file path "${file}"`);
    if (last && last.file === file) return last.step;
    const parsing = tag.liquid._parseLayoutFile(file as string, true, tag['currentFile']);
    last = { file, step: compile(toValueSync(parsing) as Template[]) };
    return last.step;
  }

  return (context, emitter) => {
    const blocks = blocksOf(context);
    const frame = getFile && frameFor(getFile(context));
    blocks.arePutBy = Boolean(frame);
    if (!frame) return body(context, emitter);
    const loose = new TextEmitter();
    body(context, loose);
    if (!blocks.fillings.has('')) blocks.fillings.set('', (_, into) => into.write(loose.buffer));
    blocks.arePutBy = false;
    context.push(getScope(context));
    frame(context, emitter);
    context.pop();
  };
}
