import {
  choicesOf,
  escapeHtml,
  usableValue,
  type Field,
  type FieldValues,
  type LinkValue,
  type Settings,
} from '@waystation/content';
import type { PageScope } from '../../modules/pages/pageScope';
import { htmlTag, imageTag } from './htmlTag';
import type { Targets } from './targets';

/** A field as templates get it: `data` in `page.fields`, and `html` from `{% field %}`. */
export interface ShownField {
  data: unknown;
  html: string;
}

interface Circumstances {
  settings: Settings;
  locale: string;
  targets: Targets;
  /** The design's words, which translate a choice's label by `fields.<key>.<value>`. */
  wordFor(value: string): string | undefined;
}

type Show = (value: never, circumstances: Circumstances) => ShownField | undefined;

function anchor({ url, title }: { url: string; title: string }): string {
  return htmlTag('a', { href: url }, escapeHtml(title));
}

function labelOf(value: string, { settings, wordFor }: Circumstances): string {
  return (
    wordFor(value) ?? choicesOf(settings).find((choice) => choice.value === value)?.label ?? value
  );
}

function showDateTime(instant: string, { settings, locale }: Circumstances): ShownField {
  const text = new Date(instant).toLocaleString(locale, {
    dateStyle: 'long',
    timeStyle: settings.isDateOnly ? undefined : 'short',
    timeZone: String(settings.timeZone ?? 'UTC'),
  });
  const zone = settings.timeZone || settings.isDateOnly ? '' : ' UTC';
  return { data: instant, html: htmlTag('time', { datetime: instant }, escapeHtml(text + zone)) };
}

const builtIn: Record<string, Show> = {
  text: (text: string) => ({ data: text, html: escapeHtml(text) }),
  longText: (text: string) => ({ data: text, html: escapeHtml(text).replace(/\r?\n/g, '<br>') }),
  richText(stored: string, { targets }) {
    const html = targets.richText(stored);
    return { data: html, html };
  },
  number: (number: number, { locale }) => ({
    data: number,
    html: number.toLocaleString(locale, { maximumFractionDigits: 20 }),
  }),
  boolean: (isSet: boolean, { wordFor }) => ({
    data: isSet,
    html: escapeHtml(wordFor(String(isSet)) ?? (isSet ? '✓' : '✗')),
  }),
  dateTime: showDateTime,
  choice: (value: string, given) => ({ data: value, html: escapeHtml(labelOf(value, given)) }),
  choices(values: string[], given) {
    const labels = values.map((value) => labelOf(value, given));
    return { data: values, html: escapeHtml(new Intl.ListFormat(given.locale).format(labels)) };
  },
  link({ href, label }: LinkValue, { targets }) {
    const url = targets.urlOf(href);
    return url ? { data: { url, label }, html: anchor({ url, title: label || url }) } : undefined;
  },
  image(id: string, { targets }) {
    const image = targets.documents.image(id);
    return image && { data: image, html: imageTag(image) };
  },
  reference(id: string, { targets }) {
    const page = targets.pageLink(id);
    return page && { data: page, html: anchor(page) };
  },
  references(ids: string[], { targets }) {
    const pages = ids.flatMap((id) => targets.pageLink(id) ?? []);
    const items = pages.map((page) => `<li>${anchor(page)}</li>`).join('');
    return items ? { data: pages, html: `<ul>${items}</ul>` } : undefined;
  },
};

/** Each field that has something to show, by its key. */
export function renderFields(
  { fields, fieldTypes }: PageScope,
  values: FieldValues,
  {
    strings,
    ...given
  }: Pick<Circumstances, 'locale' | 'targets'> & { strings: Record<string, string> },
): Map<string, ShownField> {
  function show(field: Field): ShownField | undefined {
    const { key, type, settings } = field;
    const value = usableValue(fieldTypes, field, values);
    if (value === undefined) return undefined;
    const wordFor = (name: string): string | undefined => strings[`fields.${key}.${name}`];
    const render = fieldTypes.find(({ name }) => name === type)?.render;
    if (render) return { data: value, html: render(value, { settings, locale: given.locale }) };
    return Object.hasOwn(builtIn, type)
      ? builtIn[type]?.(value as never, { ...given, settings, wordFor })
      : { data: value, html: escapeHtml(typeof value === 'object' ? '' : String(value)) };
  }

  return new Map(
    fields.flatMap((field) => {
      const shown = show(field);
      return shown ? [[field.key, shown]] : [];
    }),
  );
}

/** The fields that a page's type adds to the base type, for a template that serves any type. */
export function factsOf(
  { fields, lineage }: PageScope,
  shown: ReadonlyMap<string, ShownField>,
  strings: Record<string, string>,
): object[] {
  const ofBase = lineage.at(-1)?.ownFields ?? [];
  return fields
    .filter((field) => !ofBase.includes(field))
    .flatMap(({ key, label, panel }) => {
      const html = shown.get(key)?.html;
      return html ? { key, label: strings[`fields.${key}`] ?? label, panel, html } : [];
    });
}
