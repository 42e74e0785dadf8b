import { XmlElement } from '@rgrove/parse-xml';
import type { Mention, Reading } from './Reading';

/** AxCMS.net needs these, and we do not. */
const ignored = /^(iscompiled|tagprefix|tagname|type|version|description|xmlns(:.*)?|xsi:.*)$/i;

/**
 * An element of `CmsSite.xml`. Names match in any letter case. It remembers what was asked of it,
 * so that a misspelt name can be pointed out instead of silently having no effect.
 */
export class Declaration {
  readonly #children: Declaration[];
  readonly #asked = new Set<string>();

  constructor(
    private readonly element: XmlElement,
    private readonly reading: Reading,
  ) {
    this.#children = element.children
      .filter((child) => child instanceof XmlElement)
      .map((child) => new Declaration(child, reading));
  }

  get name(): string {
    return this.element.name;
  }

  get line(): number {
    return this.reading.lineAt(this.element.start);
  }

  get text(): string {
    return this.element.text.trim();
  }

  /** Empty when it is missing, which `declared` has reported. */
  get id(): string {
    return this.attribute('axid') ?? '';
  }

  get description(): string {
    return this.attribute('description') ?? this.id;
  }

  is(name: string): boolean {
    return this.name.toLowerCase() === name.toLowerCase();
  }

  children(name: string): Declaration[] {
    this.#asked.add(`<${name.toLowerCase()}>`);
    return this.#children.filter((child) => child.is(name));
  }

  /** The one child of that name. */
  child(name: string): Declaration | undefined {
    const [first, ...others] = this.children(name);
    for (const other of others) other.fail(`<${this.name}> may have only one <${name}>.`);
    return first;
  }

  /** The `name` elements in its `section`s. */
  inside(section: string, name: string): Declaration[] {
    return this.children(section).flatMap((found) => found.children(name));
  }

  /** As `inside`, for elements that each need an `axid` of their own. */
  declared(section: string, name: string): Declaration[] {
    const lines = new Map<string, number>();
    return this.inside(section, name).filter((found) => {
      const id = found.required('axid');
      const earlier = lines.get(id);
      if (!id) return false;
      if (earlier)
        found.fail(`Another <${name}> has the axid "${id}" already, on line ${earlier}.`);
      else lines.set(id, found.line);
      return true;
    });
  }

  attribute(name: string): string | undefined {
    const wanted = name.toLowerCase();
    this.#asked.add(wanted);
    const all = Object.entries(this.element.attributes);
    return all.find(([written]) => written.toLowerCase() === wanted)?.[1].trim() || undefined;
  }

  /** Those that nobody has asked for yet, as they are written. */
  otherAttributes(): Record<string, string> {
    const others = this.#unaskedAttributes();
    return Object.fromEntries(others.map((name) => [name, this.attribute(name) ?? '']));
  }

  required(name: string): string {
    const value = this.attribute(name);
    if (!value) this.fail(`<${this.name}> needs the attribute "${name}".`);
    return value ?? '';
  }

  list(name: string): string[] {
    return splitList(this.attribute(name));
  }

  wholeNumber(name: string): number | undefined {
    const value = this.attribute(name);
    if (value === undefined) return undefined;
    if (/^\d{1,9}$/.test(value)) return Number(value);
    this.fail(`${name} must be a whole number, 0 or more, and not "${value}".`);
    return undefined;
  }

  /** For an id that becomes part of addresses. */
  plainId(): string {
    if (!/^[\w-]+$/.test(this.id) || this.id in Object.prototype) {
      this.fail(`"${this.id}" cannot be an axid here. Use a name of A to Z, digits, "-" and "_".`);
    }
    return this.id;
  }

  mention(kind: Mention['kind'], name: string, owner: Declaration = this): void {
    this.reading.mentions.push({ kind, name, line: this.line, owner });
  }

  fail(message: string): void {
    this.reading.report(this.line, 'error', message);
  }

  warn(message: string): void {
    this.reading.report(this.line, 'warning', message);
  }

  warnOfUnread(): void {
    for (const name of this.#unaskedAttributes().filter((name) => !ignored.test(name))) {
      this.warn(`The attribute "${name}" has no effect on <${this.name}>.`);
    }
    for (const child of this.#children) {
      if (this.#asked.has(`<${child.name.toLowerCase()}>`)) child.warnOfUnread();
      else if (!ignored.test(child.name))
        child.warn(`<${child.name}> has no effect inside <${this.name}>.`);
    }
  }

  #unaskedAttributes(): string[] {
    const names = Object.keys(this.element.attributes);
    return names.filter((name) => !this.#asked.has(name.toLowerCase()));
  }
}

export function splitList(text = ''): string[] {
  return [...new Set(text.match(/[^\s,;]+/g))];
}
