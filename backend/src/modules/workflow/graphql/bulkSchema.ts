import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import type { BulkInput } from '../bulkSteps';
import { enumsOf } from './enums';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaInputs {
    BulkRunInput: BulkInput;
  }
}

/** Each type adds the mutation that starts a run, since it knows how its subjects are selected. */
export function addBulkSchema(builder: SchemaBuilder): void {
  const { bulkStep } = enumsOf(builder);
  builder.inputType('BulkRunInput', {
    fields: (t) => ({
      step: t.field({ type: bulkStep, required: true }),
      locale: t.string({ description: "For pages. The default is each one's source locale." }),
      comment: t.string({ description: 'REJECT needs one.' }),
    }),
  });
}
