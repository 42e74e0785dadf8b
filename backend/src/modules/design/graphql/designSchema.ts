import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { readLiveCmsSite } from '../liveDesign';

export function addDesignSchema(builder: SchemaBuilder): void {
  builder.queryField('cmsSite', (t) =>
    t.field({
      type: 'JSON',
      description: 'What the live design declares in its CmsSite.xml.',
      resolve: (_root, _args, context) => readLiveCmsSite(context),
    }),
  );
}
