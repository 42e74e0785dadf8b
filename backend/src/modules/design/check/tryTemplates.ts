import type { CmsSite, DesignProblem } from '@waystation/content';
import { createLiquid } from '../liquid/createLiquid';
import { isOverLimit, liquidProblems } from '../liquid/liquidProblems';
import { globalsOf } from '../liquid/tags';
import type { TemplateSource } from '../liquid/templateSource';
import { fillSlots } from '../slots';

/** Finds a template that breaks a limit even with no content. It stops at one, as each is slow. */
export function tryTemplates(source: TemplateSource, cmsSite: CmsSite): DesignProblem[] {
  const { pageTemplates, elementTemplates, masterPages } = cmsSite;
  const liquid = createLiquid(source);
  const globals = globalsOf({ master: masterPages[0]?.file }, { slots: fillSlots(cmsSite, []) });
  const files = [
    ...[...pageTemplates, ...elementTemplates, ...masterPages].map(({ file }) => file),
    ...pageTemplates.flatMap(({ channels }) => Object.values(channels)),
  ];
  for (const file of new Set(files)) {
    try {
      liquid.renderFileSync(file, {}, { globals });
    } catch (error) {
      // Any other failure may be for want of a page.
      if (isOverLimit(error)) return liquidProblems(error, file);
    }
  }
  return [];
}
