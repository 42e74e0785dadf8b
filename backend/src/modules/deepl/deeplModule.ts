import type {
  JobProgress,
  TranslationJob,
  TranslationModule,
} from '../translationJobs/translationModule';
import { DeepL, fitsInRequest, inBatches, type DeepLSettings } from './DeepL';

/** Between two polls, a job can be cancelled and other jobs get their turn. */
const requestsPerPoll = 10;

export function deeplModule(settings: DeepLSettings): TranslationModule {
  const deepl = new DeepL(settings);

  /** The memo has the texts that were sent and are still untranslated, so that none is paid for again and again. */
  async function poll(job: TranslationJob): Promise<JobProgress> {
    const passedOver = new Set(job.memo as string[] | null);
    for (const locale of job.locales) {
      const keyOf = ({ id }: { id: string }): string => `${locale} ${id}`;
      const open = (await job.untranslatedTexts(locale)).filter(
        (text) => !passedOver.has(keyOf(text)),
      );
      if (open.length === 0) continue;
      const batches = inBatches(open.filter(fitsInRequest)).slice(0, requestsPerPoll);
      const results = new Map<string, string>();
      try {
        for (const batch of batches) {
          const texts = await deepl.translate(batch);
          for (const [index, { id }] of batch.entries()) results.set(id, texts[index] ?? '');
        }
      } finally {
        await job.importTexts(locale, results);
      }
      const left = await job.untranslatedTexts(locale);
      const refused = left.filter((text) => results.has(text.id) || !fitsInRequest(text));
      return {
        isDone: false,
        message: 'DeepL is translating.',
        memo: [...passedOver, ...refused.map(keyOf)],
        pollInSeconds: 0,
      };
    }
    const rest = passedOver.size > 0 ? ` Texts left for a translator: ${passedOver.size}.` : '';
    return { isDone: true, message: `The machine translation waits for review.${rest}` };
  }

  return {
    name: 'deepl',
    title: 'DeepL',
    isMachine: true,

    async targetLocales(_context, { sourceLocale }, locales) {
      const codes = await Promise.all(
        locales.map((locale) => deepl.codesFor(sourceLocale, locale)),
      );
      return locales.filter((_, index) => codes[index]);
    },

    /** By its translated title, which the job then gets for nothing. */
    async nameCopies(_context, copies) {
      const titles = copies.map(({ original: { title, sourceLocale }, locale }, index) => ({
        ...{ index, sourceLocale, locale },
        text: title,
        isHtml: false,
      }));
      const names: (string | undefined)[] = [];
      for (const batch of inBatches(titles)) {
        const texts = await deepl.translate(batch);
        for (const [place, { index }] of batch.entries()) names[index] = texts[place];
      }
      return names;
    },

    begin: async () => 'DeepL is translating. You get a notice when its text waits for review.',
    poll: (_context, job) => poll(job),
    suggest: async (_context, source) =>
      fitsInRequest(source) ? (await deepl.translate([source]))[0] : undefined,
  };
}
