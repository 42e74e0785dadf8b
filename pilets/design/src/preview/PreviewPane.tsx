import { useQuery } from '@tanstack/react-query';
import { graphql, localeOption, localesQuery, request, searchPages } from '@waystation/portal';
import {
  ComboBoxInput,
  EmptyState,
  Loaded,
  Notice,
  SelectInput,
  type Option,
} from '@waystation/ui';
import { Eye } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { errorsIn, type Design } from '../designApi';
import styles from './preview.module.css';
import { PreviewFrame } from './PreviewFrame';

const homePagesDocument = graphql(`
  query HomePages {
    sites {
      homePage {
        id
        title
      }
    }
  }
`);

const widths = [
  { value: '1200', label: 'Desktop' },
  { value: '768', label: 'Tablet' },
  { value: '390', label: 'Phone' },
];

async function findFirstPage(): Promise<{ page: Option | null }> {
  const home = (await request(homePagesDocument)).sites.find(({ homePage }) => homePage)?.homePage;
  return {
    page: home ? { value: home.id, label: home.title } : ((await searchPages(''))[0] ?? null),
  };
}

/** The draft design on a page's draft. */
export function PreviewPane({ design }: { design: Design }): ReactNode {
  const query = useQuery({ queryKey: ['design', 'first page'], queryFn: findFirstPage });
  return (
    <section className={styles.pane} aria-label="Preview">
      <Loaded query={query}>
        {({ page }) =>
          page ? (
            <Preview design={design} firstPage={page} />
          ) : (
            <EmptyState icon={<Eye />} title="There is no page to show yet">
              Create one under Pages.
            </EmptyState>
          )
        }
      </Loaded>
    </section>
  );
}

function Preview({ design, firstPage }: { design: Design; firstPage: Option }): ReactNode {
  const { data: locales = [] } = useQuery(localesQuery);
  const [picked, setPicked] = useState<Option | null>(firstPage);
  // The last page stays on show while another is being searched for.
  const [pageId, setPageId] = useState(firstPage.value);
  const [locale, setLocale] = useState<string | null>(null);
  const [channel, setChannel] = useState<string | null>(null);
  const [width, setWidth] = useState<string | null>('1200');
  const hasErrors = errorsIn(design.problems).length > 0;
  const [shown, setShown] = useState(design);
  if (!hasErrors && shown !== design) setShown(design);
  const query = new URLSearchParams({
    design: 'draft',
    ...(locale && { locale }),
    ...(channel && { channel }),
  });

  function pick(page: Option | null): void {
    setPicked(page);
    if (page) setPageId(page.value);
  }

  return (
    <>
      <div className={styles.choices}>
        <ComboBoxInput
          label="Page"
          isLabelHidden
          value={picked}
          onChange={pick}
          search={searchPages}
        />
        <SelectInput
          label="Locale"
          variant="filter"
          noneLabel="Source"
          value={locale}
          onChange={setLocale}
          options={locales.map(localeOption)}
        />
        <SelectInput
          label="Channel"
          variant="filter"
          noneLabel="Web"
          value={channel}
          onChange={setChannel}
          options={(shown.cmsSite?.channels ?? []).map(({ id, description }) => ({
            value: id,
            label: description,
          }))}
        />
        <SelectInput
          label="Width"
          isLabelHidden
          value={width}
          onChange={setWidth}
          options={widths}
        />
      </div>
      <PreviewFrame
        url={`/api/v1/preview/${pageId}?${query}`}
        revision={shown.revision}
        width={Number(width)}
      />
      {hasErrors && (
        <div className={styles.paused}>
          <Notice tone="warning">The preview carries on when the errors are mended.</Notice>
        </div>
      )}
    </>
  );
}
