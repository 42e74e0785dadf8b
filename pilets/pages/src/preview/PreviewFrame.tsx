import { localeName } from '@waystation/translation';
import type { ComponentProps, ReactNode } from 'react';

interface PreviewFrameProps extends Pick<ComponentProps<'iframe'>, 'style' | 'onLoad'> {
  locale: string;
  url: string;
}

/** The `sandbox` lets no script of the design run. */
export function PreviewFrame({ locale, url, ...frame }: PreviewFrameProps): ReactNode {
  // A frame that changed its address would add a step to the browser's history.
  return (
    <iframe
      {...frame}
      key={url}
      title={`Preview in ${localeName(locale)}`}
      src={url}
      sandbox="allow-same-origin"
    />
  );
}
