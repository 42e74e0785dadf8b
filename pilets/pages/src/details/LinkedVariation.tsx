import { localeName } from '@waystation/translation';
import { LinkButton, Muted, Notice, ProgressBar, Section } from '@waystation/ui';
import type { ReactNode } from 'react';
import { pagePath } from '../paths';
import { PreviewFrame } from '../preview/PreviewFrame';
import styles from './details.module.css';
import { TranslationLink } from './TranslationLink';
import { UnreadySegments } from './UnreadySegments';
import type { VariationProps } from './VariationDetails';

interface LinkedVariationProps extends VariationProps {
  hasPreview: boolean;
  children: ReactNode;
}

/** A locale that has no draft of its own: the source's structure, with translated text. */
export function LinkedVariation({
  page,
  variation,
  hasPreview,
  children,
}: LinkedVariationProps): ReactNode {
  const { locale, progress, unreadySegments, waitsForSource } = variation;
  const language = localeName(locale);
  const source = localeName(page.sourceLocale);

  return (
    <>
      {waitsForSource && (
        <Notice
          title={`Publish ${source} first`}
          action={<LinkButton href={pagePath(page.id)}>Open {source}</LinkButton>}
        >
          {language} is built on the published {source} page, and there is none. Translating can
          start now.
        </Notice>
      )}
      <Section
        title={`Translation from ${source}`}
        action={
          <TranslationLink page={page} variation={variation}>
            Open translation
          </TranslationLink>
        }
      >
        {progress && (
          <ProgressBar
            label="Approved"
            value={progress.approved}
            max={progress.total}
            valueLabel={`${progress.approved} of ${progress.total}`}
          />
        )}
        {progress && progress.outdated > 0 && (
          <Notice tone="warning" title={`${progress.outdated} of ${progress.total} outdated`}>
            The {source} text has changed since it was translated.
          </Notice>
        )}
        {unreadySegments.length > 0 && <UnreadySegments segments={unreadySegments} />}
      </Section>
      {children}
      {hasPreview && (
        <Section title="Preview">
          <Muted>With the {source} draft and every translation, approved or not.</Muted>
          <div className={styles.inlinePreview}>
            <PreviewFrame locale={locale} url={variation.previewUrl} />
          </div>
        </Section>
      )}
    </>
  );
}
