import { toValueSync, type Context, type Emitter, type Template } from 'liquidjs';

/** A piece of a template, as a plain call. */
export type Step = (context: Context, emitter: Emitter) => void;

/** Makes one step of a list of pieces, when it is first taken. */
export type Compile = (templates: Template[]) => Step;

/** The piece as LiquidJS renders it. */
export function ownStep(template: Template): Step {
  return (context, emitter) => {
    const html = toValueSync(template.render(context, emitter));
    if (html) emitter.write(html);
  };
}

/** A scope must not have what every object has, such as `constructor`. */
export function newScope(): Record<string, unknown> {
  return Object.create(null);
}
