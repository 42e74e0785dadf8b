export type SettingKind = 'text' | 'number' | 'boolean' | 'json';

/** One property of a pilet's config, as it is typed. */
export interface Setting {
  name: string;
  kind: SettingKind;
  text: string;
}

function kindOf(value: unknown): SettingKind {
  if (typeof value === 'number') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  // An input of one line would drop the breaks.
  return typeof value === 'string' && !/[\r\n]/.test(value) ? 'text' : 'json';
}

export function settingsOf(config: unknown): Setting[] {
  return Object.entries(Object(config)).map(([name, value]) => {
    const kind = kindOf(value);
    return { name, kind, text: kind === 'json' ? JSON.stringify(value) : String(value) };
  });
}

function valueOf({ kind, text }: Setting): unknown {
  if (kind === 'text') return text;
  return kind === 'number' ? Number(text) : JSON.parse(text);
}

const isBlank = ({ name, text }: Setting): boolean => name.trim() === '' && text === '';

export function configOf(settings: readonly Setting[]): object {
  const filled = settings.filter((setting) => !isBlank(setting));
  return Object.fromEntries(filled.map((setting) => [setting.name.trim(), valueOf(setting)]));
}

export function nameProblem(setting: Setting, all: readonly Setting[]): string | undefined {
  if (isBlank(setting)) return undefined;
  const name = setting.name.trim();
  if (!name) return 'Enter a name.';
  const first = all.find((other) => other.name.trim() === name);
  return first === setting ? undefined : 'Another setting has this name.';
}

export function valueProblem(setting: Setting): string | undefined {
  if (isBlank(setting)) return undefined;
  if (setting.kind === 'number') {
    const isNumber = setting.text.trim() !== '' && Number.isFinite(valueOf(setting));
    return isNumber ? undefined : 'Enter a number, such as 20 or 1.5.';
  }
  try {
    valueOf(setting);
    return undefined;
  } catch {
    return 'Enter JSON, such as ["a", "b"] or {"size": 20}.';
  }
}
