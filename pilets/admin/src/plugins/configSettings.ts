export type SettingKind = 'text' | 'number' | 'boolean' | 'list' | 'group' | 'nothing';

/** One value in a pilet's config, as it is typed. */
export interface Setting {
  /** An item of a list needs none. */
  name: string;
  kind: SettingKind;
  text: string;
  /** What a list or a group holds. */
  parts: Setting[];
}

export const hasParts = ({ kind }: Setting): boolean => kind === 'list' || kind === 'group';

export function blankSetting(name = ''): Setting {
  return { name, kind: 'text', text: '', parts: [] };
}

function settingOf(name: string, value: unknown): Setting {
  const blank = blankSetting(name);
  if (value === null) return { ...blank, kind: 'nothing' };
  if (Array.isArray(value))
    return { ...blank, kind: 'list', parts: value.map((item) => settingOf('', item)) };
  if (typeof value === 'object') return { ...blank, kind: 'group', parts: settingsOf(value) };
  const kind = typeof value;
  return {
    ...blank,
    kind: kind === 'number' || kind === 'boolean' ? kind : 'text',
    text: String(value),
  };
}

export function settingsOf(config: unknown): Setting[] {
  return Object.entries(Object(config)).map(([name, value]) => settingOf(name, value));
}

/** What was typed stays, so that going back to the earlier kind loses nothing. */
export function withKind(setting: Setting, kind: SettingKind): Setting {
  return {
    ...setting,
    kind,
    text: kind === 'boolean' ? String(setting.text === 'true') : setting.text,
  };
}

function valueOf({ kind, text, parts }: Setting): unknown {
  switch (kind) {
    case 'text':
      return text;
    case 'number':
      return Number(text);
    case 'boolean':
      return text === 'true';
    case 'list':
      return parts.map(valueOf);
    case 'group':
      return configOf(parts);
    case 'nothing':
      return null;
  }
}

const nameOf = ({ name }: Setting): string => name.trim();
const isBlank = (setting: Setting): boolean =>
  nameOf(setting) === '' && (hasParts(setting) ? setting.parts.length === 0 : setting.text === '');

export function configOf(settings: readonly Setting[]): object {
  const filled = settings.filter((setting) => !isBlank(setting));
  return Object.fromEntries(filled.map((setting) => [nameOf(setting), valueOf(setting)]));
}

interface Problems {
  name?: string;
  value?: string;
}

/** `siblings` are those of its group. An item of a list has none, and needs no name. */
export function problemsOf(setting: Setting, siblings?: readonly Setting[]): Problems {
  if (siblings && isBlank(setting)) return {};
  const problems: Problems = {};
  const namesake = siblings?.find((other) => nameOf(other) === nameOf(setting));
  if (siblings && !nameOf(setting)) problems.name = 'Enter a name.';
  else if (namesake && namesake !== setting) problems.name = 'Another setting has this name.';
  const isNumber = setting.text.trim() !== '' && Number.isFinite(Number(setting.text));
  if (setting.kind === 'number' && !isNumber) problems.value = 'Enter a number, such as 20 or 1.5.';
  return problems;
}

export function areValid(settings: readonly Setting[], isList = false): boolean {
  return settings.every(
    (setting) =>
      Object.keys(problemsOf(setting, isList ? undefined : settings)).length === 0 &&
      (!hasParts(setting) || areValid(setting.parts, setting.kind === 'list')),
  );
}

/** Each value with the way to it, such as `map › zoom`. */
export function flatten(settings: readonly Setting[]): { path: string; text: string }[] {
  return settings.flatMap(({ name, kind, text, parts }, index) => {
    const step = name || String(index + 1);
    if (parts.length === 0) return { path: step, text };
    if (kind === 'list' && !parts.some(hasParts))
      return { path: step, text: parts.map((part) => part.text).join(', ') };
    return flatten(parts).map((part) => ({ ...part, path: `${step} › ${part.path}` }));
  });
}
