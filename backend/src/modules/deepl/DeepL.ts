import { bestLocale, canonicalLocale } from '@waystation/translation';
import { LRUCache } from 'lru-cache';
import { WaystationError } from '../../platform/errors';
import type { SourceText } from '../translationJobs/translationModule';

export interface DeepLSettings {
  /** `https://api.deepl.com`, or `https://api-free.deepl.com` for a free key. */
  url: string;
  authKey: string;
}

/** DeepL takes 50 texts and 128 KiB in a request. The rest of the body needs a little of that. */
const [maxTexts, maxBytes] = [50, 127 * 1024];

/** DeepL has translated these before its list of languages named them. */
const unlisted = { source: ['AR'], target: ['AR', 'ZH-HANT'] };

const sizeOf = ({ text }: SourceText): number => Buffer.byteLength(JSON.stringify(text)) + 1;
const kindOf = ({ sourceLocale, locale, isHtml }: SourceText): string =>
  `${sourceLocale} ${locale} ${isHtml}`;
const keyOf = (source: SourceText): string => `${kindOf(source)} ${source.text}`;

export const fitsInRequest = (source: SourceText): boolean => sizeOf(source) <= maxBytes;

/** Each batch makes one request: it keeps the limits, and has one pair of languages and one way of handling tags. */
export function inBatches<Source extends SourceText>(sources: readonly Source[]): Source[][] {
  const batches: Source[][] = [];
  const open = new Map<string, { batch: Source[]; bytes: number }>();
  for (const source of sources) {
    let last = open.get(kindOf(source));
    if (!last || last.batch.length === maxTexts || last.bytes + sizeOf(source) > maxBytes) {
      last = { batch: [], bytes: 0 };
      open.set(kindOf(source), last);
      batches.push(last.batch);
    }
    last.batch.push(source);
    last.bytes += sizeOf(source);
  }
  return batches;
}

async function refusalOf(response: Response): Promise<WaystationError> {
  const { status, headers } = response;
  const { message } = (await response.json().catch(() => ({}))) as { message?: unknown };
  if (status === 456)
    return new WaystationError(
      'QUOTA_EXCEEDED',
      'The DeepL quota is used up. Raise it, or wait for the next billing period.',
    );
  if (status === 401 || status === 403)
    return new WaystationError(
      'REFUSED',
      'DeepL refuses the key. Check its authKey and url in the config.',
    );
  if (status === 429 || status >= 500) {
    const cause = status === 429 || status === 529 ? 'has too many requests' : `answered ${status}`;
    return new WaystationError('UNAVAILABLE', `DeepL ${cause}.`, {
      retryAfterSeconds: Number(headers.get('Retry-After')) || undefined,
    });
  }
  return new WaystationError(
    'REFUSED',
    `DeepL answered ${status}. ${typeof message === 'string' ? message.slice(0, 200) : ''}`.trim(),
  );
}

/** A client for version 2 of the API. It remembers what it has paid for. */
export class DeepL {
  readonly #translations = new LRUCache<string, string>({
    maxSize: 4 * 1024 * 1024,
    sizeCalculation: (text, key) => text.length + key.length,
  });

  readonly #languages = new LRUCache<keyof typeof unlisted, string[]>({
    max: 2,
    ttl: 24 * 60 * 60 * 1000,
    fetchMethod: async (type) => {
      const listed = await this.#call<{ language: string }[]>(`languages?type=${type}`);
      return [...listed.map(({ language }) => language), ...unlisted[type]].flatMap(
        (code) => canonicalLocale(code) ?? [],
      );
    },
  });

  constructor(private readonly settings: DeepLSettings) {}

  async #call<Answer>(path: string, body?: object): Promise<Answer> {
    const { url, authKey } = this.settings;
    const unreachable = (): never => {
      throw new WaystationError('UNAVAILABLE', 'DeepL cannot be reached.');
    };
    const response = await fetch(`${url.replace(/(\/v2)?\/*$/, '')}/v2/${path}`, {
      method: body ? 'POST' : 'GET',
      headers: { Authorization: `DeepL-Auth-Key ${authKey}`, 'Content-Type': 'application/json' },
      body: body && JSON.stringify(body),
      redirect: 'error',
      signal: AbortSignal.timeout(60_000),
    }).catch(unreachable);
    if (!response.ok) throw await refusalOf(response);
    return (await response.json().catch(unreachable)) as Answer;
  }

  /** DeepL's codes for two locales, if it translates between them. A source has no variant, and a target may need one. */
  async codesFor(
    sourceLocale: string,
    locale: string,
  ): Promise<{ source_lang: string; target_lang: string } | undefined> {
    const languageOf = (tag: string): string => new Intl.Locale(tag).language;
    const source = bestLocale(
      [languageOf(sourceLocale)],
      (await this.#languages.fetch('source')) ?? [],
    );
    const target = bestLocale([locale], (await this.#languages.fetch('target')) ?? []);
    if (!source || !target || languageOf(source) === languageOf(target)) return undefined;
    return { source_lang: languageOf(source).toUpperCase(), target_lang: target.toUpperCase() };
  }

  /** Takes one of `inBatches`. It gives nothing for languages that DeepL lacks. */
  async translate(batch: readonly SourceText[]): Promise<(string | undefined)[]> {
    const known = new Map(
      batch.map((source) => [source.text, this.#translations.get(keyOf(source))]),
    );
    const text = [...known].flatMap(([source, translation]) =>
      translation === undefined ? source : [],
    );
    const [first] = batch;
    const codes =
      first && text.length > 0 && (await this.codesFor(first.sourceLocale, first.locale));
    if (codes) {
      const { translations } = await this.#call<{ translations?: { text: string }[] }>(
        'translate',
        {
          ...codes,
          text,
          preserve_formatting: true,
          tag_handling: first.isHtml ? 'html' : undefined,
        },
      );
      if (translations?.length !== text.length)
        throw new WaystationError('REFUSED', 'DeepL did not answer for every text.');
      for (const [index, source] of text.entries()) {
        known.set(source, translations[index]?.text);
        this.#translations.set(keyOf({ ...first, text: source }), translations[index]?.text);
      }
    }
    return batch.map((source) => known.get(source.text));
  }
}
