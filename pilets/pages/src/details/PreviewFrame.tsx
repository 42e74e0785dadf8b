import { localeName } from '@waystation/translation';
import type { ReactNode } from 'react';
import type { Variation } from '../pageQuery';

/** The `sandbox` lets no script of the design run. */
export function PreviewFrame({
  variation: { locale, previewUrl },
}: {
  variation: Variation;
}): ReactNode {
  // A frame that changed its address would add a step to the browser's history.
  return (
    <iframe
      key={previewUrl}
      title={`Preview in ${localeName(locale)}`}
      src={previewUrl}
      sandbox="allow-same-origin"
    />
  );
}
