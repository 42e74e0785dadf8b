import { evalQuotedToken, Tag, TypeGuards } from 'liquidjs';
import type { Context, Emitter, Liquid, TagToken, Template, TopLevelToken } from 'liquidjs';

/** Ready-made HTML, by the name that a tag gives. */
export interface Parts {
  /** For `{% placeholder "main" %}`. */
  placeholders?: Record<string, string>;
  /** For `{% field "address" %}`. */
  fields?: Record<string, string>;
}

/** A file of the design, or a plugin's Liquid. */
export type Filling = { file: string } | { template: string };

/** What our tags and filters work with. Templates cannot read it. */
export interface Surroundings extends Parts {
  slots?: ReadonlyMap<string, Filling>;
  assetUrl?: (name: string) => string | undefined;
}

const surroundingsKey = Symbol('surroundings');

/** As globals, the view reaches partials too. */
export function globalsOf(view: object, surroundings: Surroundings): object {
  return { ...view, [surroundingsKey]: surroundings };
}

export function surroundingsOf({ globals }: Context): Surroundings {
  return (globals as { [surroundingsKey]: Surroundings })[surroundingsKey];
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
    return this.htmlIn(surroundingsOf(context).placeholders);
  }
}

export class FieldTag extends NamingTag {
  render(context: Context): string {
    return this.htmlIn(surroundingsOf(context).fields);
  }
}

export class SlotTag extends NamingTag {
  #templates?: Template[];

  *render(context: Context, emitter: Emitter): Generator<unknown, void> {
    const { liquid } = this;
    const filling = surroundingsOf(context).slots?.get(this.id);
    if (!filling) return;
    this.#templates ??=
      'file' in filling ? liquid.parseFileSync(filling.file) : liquid.parse(filling.template);
    yield liquid.renderer.renderTemplates(this.#templates, context.spawn(), emitter);
  }
}
