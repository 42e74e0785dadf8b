import { evalQuotedToken, Tag, toValueSync, TypeGuards } from 'liquidjs';
import type { Context, Emitter, Liquid, TagToken, Template, TopLevelToken } from 'liquidjs';
import { reuseOutput } from './reuseOutput';

/** Ready-made HTML, by the name that a tag gives. */
export interface Parts {
  /** For `{% placeholder "main" %}`. */
  placeholders?: Record<string, string>;
  /** For `{% field "address" %}`. */
  fields?: Record<string, string>;
}

/** A file of the design, or a plugin's Liquid. */
export type Filling = { file: string } | { template: string };

/** What our tags and filters have of the design. Templates cannot read it. */
export interface Surroundings {
  slots?: ReadonlyMap<string, Filling>;
  assetUrl?: (name: string, locale?: string) => string | undefined;
}

const surroundingsKey = Symbol('surroundings');
const partsKey = Symbol('parts');

/** As globals, the view reaches partials too. */
export function globalsOf(view: object, surroundings: Surroundings, parts: Parts = {}): object {
  return { ...view, [surroundingsKey]: surroundings, [partsKey]: parts };
}

export function surroundingsOf({ globals }: Context): Surroundings {
  return (globals as { [surroundingsKey]: Surroundings })[surroundingsKey];
}

function partsOf({ globals }: Context): Parts {
  return (globals as { [partsKey]: Parts })[partsKey];
}

/** Takes one name that is written out, so that `design check` can know it. */
export abstract class NamingTag extends Tag {
  readonly id: string;

  constructor(token: TagToken, remaining: TopLevelToken[], liquid: Liquid) {
    super(token, remaining, liquid);
    const name = this.tokenizer.readValue();
    this.tokenizer.skipBlank();
    if (!TypeGuards.isQuotedToken(name) || !this.tokenizer.end()) {
      throw new Error(`write one name in quotes, as in {% ${token.name} "name" %}`);
    }
    this.id = evalQuotedToken(name);
  }

  protected htmlIn(parts: Record<string, string> = {}): string {
    return Object.hasOwn(parts, this.id) ? (parts[this.id] ?? '') : '';
  }
}

export class PlaceholderTag extends NamingTag {
  render(context: Context): string {
    return this.htmlIn(partsOf(context).placeholders);
  }
}

export class FieldTag extends NamingTag {
  render(context: Context): string {
    return this.htmlIn(partsOf(context).fields);
  }
}

export class SlotTag extends NamingTag {
  #templates?: Template[];

  readonly #render = reuseOutput((context, emitter) => {
    const { liquid } = this;
    const filling = surroundingsOf(context).slots?.get(this.id);
    if (!filling) return;
    this.#templates ??=
      'file' in filling ? liquid.parseFileSync(filling.file) : liquid.parse(filling.template);
    toValueSync(liquid.renderer.renderTemplates(this.#templates, context, emitter));
  });

  render(context: Context, emitter: Emitter): void {
    if (surroundingsOf(context).slots?.has(this.id)) this.#render(context.spawn(), emitter, []);
  }
}
