import { definePlugin } from '../../platform/plugin';
import { addReaderSchema } from './graphql';
import { migrations } from './migrations';
import { copyReaders } from './readerLimits';
import { readerLines } from './readerLines';

/** Which visitors may read a site, a subtree, a page or a document. The live site enforces it. */
export const readers = definePlugin({
  name: 'readers',
  auditPhrases: { 'readers.set': 'set the readers of' },
  topics: { readers: 'navigation.read' },
  migrations,
  bundleKinds: readerLines,
  onPageDuplicated: copyReaders,
  graphql: addReaderSchema,
});
