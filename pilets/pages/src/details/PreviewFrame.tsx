import { localeName } from '@waystation/translation';
import type { ReactNode } from 'react';
import type { Variation } from '../pageQuery';

/** The empty `sandbox` gives the design no script and an origin of its own. */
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
      sandbox=""
    />
  );
}
