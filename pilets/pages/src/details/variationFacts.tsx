import { localeName } from '@waystation/translation';
import { RelativeTime, type Fact } from '@waystation/ui';
import type { Page, Variation } from '../pageQuery';

export function variationFacts(
  page: Page,
  { draft, publishedAt, publishedBy }: Variation,
  typeName: string,
  templateName?: string,
): Fact[] {
  return [
    { label: 'Name', value: <bdi>{page.name}</bdi> },
    { label: 'Type', value: typeName },
    { label: 'Template', value: templateName },
    { label: 'Source', value: localeName(page.sourceLocale) },
    { label: 'Changed', value: draft && <RelativeTime value={draft.updatedAt} /> },
    { label: 'Changed by', value: draft?.updatedBy },
    { label: 'Published', value: publishedAt && <RelativeTime value={publishedAt} /> },
    { label: 'Published by', value: publishedBy },
    { label: 'Created', value: <RelativeTime value={page.createdAt} /> },
    { label: 'Created by', value: page.createdBy },
  ];
}
