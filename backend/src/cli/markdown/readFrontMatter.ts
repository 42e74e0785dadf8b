import { isMap, isScalar, parseDocument } from 'yaml';
import { WaystationError } from '../../platform/errors';

export interface FrontMatter {
  title?: string;
  description?: string;
  order?: number;
  isDraft: boolean;
}

const fenced = /^\s*---[ \t]*\n(.*?)(?<=\n)(?:---|\.\.\.)[ \t]*(?:\n|$)/s;
const startsWithSetting = /^\s*(#.*\n\s*)*["']?[\w-]+["']?[ \t]*:/;

/** Splits a Markdown file into the YAML settings at its top and the rest. */
export function readFrontMatter(text: string, origin: string): FrontMatter & { markdown: string } {
  const refuse = (offset: number, cause: string): never => {
    const line = text.slice(0, offset).split('\n').length;
    throw new WaystationError('INVALID_INPUT', `${origin}, line ${line}: ${cause}`);
  };
  // Read as text, either of these would publish its settings, "draft" among them.
  if (/^\s*\+\+\+[ \t]*\n/.test(text)) refuse(0, 'Front matter must be YAML between --- lines.');
  const [whole, yaml] = fenced.exec(text) ?? [];
  if (!whole && /^\s*---[ \t]*\n[\w-]+:/.test(text)) {
    refuse(0, 'The front matter has no closing --- line.');
  }
  if (!whole || yaml === undefined || (yaml.trim() && !startsWithSetting.test(yaml))) {
    return { markdown: text, isDraft: false };
  }

  const start = whole.indexOf(yaml);
  // In this schema every value is text, so that the title "1.10" does not become 1.1.
  const { contents, errors } = parseDocument(yaml, { schema: 'failsafe', prettyErrors: false });
  for (const { pos, message } of errors) {
    const advice = 'A value with a colon in it needs quotes.';
    refuse(start + pos[0], `The front matter is not valid YAML: ${message}. ${advice}`);
  }

  const setting = (name: string, form = /^/, expected = 'text'): string | undefined => {
    const pairs = isMap(contents) ? contents.items : [];
    const node = pairs.find(({ key }) => String(key).toLowerCase() === name)?.value;
    if (!node) return undefined;
    const value = isScalar(node)
      ? String(node.value)
          .replace(/[ \t\n]+/g, ' ')
          .trim()
      : undefined;
    if (value === '' || (value && form.test(value))) return value || undefined;
    return refuse(start + node.range[0], `"${name}" must be ${expected}.`);
  };
  const flag = (name: string): boolean | undefined => {
    const value = setting(name, /^(true|false|yes|no)$/i, 'true or false');
    return value ? /^(true|yes)$/i.test(value) : undefined;
  };
  const order = setting('order', /^-?\d+(\.\d+)?$/, 'a number');
  return {
    title: setting('title'),
    description: setting('description'),
    order: order ? Number(order) : undefined,
    isDraft: flag('draft') === true || flag('published') === false,
    markdown: text.slice(whole.length),
  };
}
