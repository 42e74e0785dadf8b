import { queryClient } from '@waystation/portal';
import { pageQuery, type Draft, type Page } from './pageQuery';

export async function rememberPage(page: Page): Promise<void> {
  const { queryKey } = pageQuery(page.id);
  // A read that began before this answer must not land on top of it.
  await queryClient.cancelQueries({ queryKey });
  queryClient.setQueryData(queryKey, page);
}

export function refreshPage(id: string): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: pageQuery(id).queryKey });
}

function withDraft(page: Page, locale: string, draft: Draft): Page {
  return {
    ...page,
    title: locale === page.sourceLocale ? draft.title : page.title,
    variations: page.variations.map((variation) =>
      variation.locale === locale
        ? { ...variation, draft, status: variation.status === 'DRAFT' ? 'DRAFT' : 'CHANGED' }
        : variation,
    ),
  };
}

/** Shows a saved draft at once, then asks the server what it means for each locale's status. */
export async function rememberDraft(id: string, locale: string, draft: Draft): Promise<void> {
  const { queryKey } = pageQuery(id);
  await queryClient.cancelQueries({ queryKey });
  queryClient.setQueryData<Page | null>(queryKey, (page) => page && withDraft(page, locale, draft));
  void refreshPage(id);
}
