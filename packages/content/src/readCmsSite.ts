import type { CmsSite } from './cmsSite';
import { ContentError } from './contentError';
import { inspectCmsSite, isError } from './design';

/**
 * Reads a design's `CmsSite.xml`. `inspectCmsSite` lists all that is wrong with one.
 *
 * @throws ContentError that names the line and the cause of the first error.
 */
export function readCmsSite(xml: string): CmsSite {
  const { cmsSite, problems } = inspectCmsSite(xml);
  const error = problems.find(isError);
  if (cmsSite && !error) return cmsSite;
  throw new ContentError(`CmsSite.xml, line ${error?.line}: ${error?.message}`);
}
