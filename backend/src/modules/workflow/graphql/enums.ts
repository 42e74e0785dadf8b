import type { EnumRef } from '@pothos/core';
import type { BuilderTypes, SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { bulkSteps, type BulkStep } from '../bulkSteps';
import { workflowStates, type WorkflowState } from '../flags';
import { scheduledSteps, type Schedule } from '../schedules';

interface Enums {
  state: EnumRef<BuilderTypes, WorkflowState>;
  scheduledStep: EnumRef<BuilderTypes, Schedule['step']>;
  bulkStep: EnumRef<BuilderTypes, BulkStep>;
}

const added = new WeakMap<SchemaBuilder, Enums>();

/** Those that several schemas use. An enum cannot be referred to by its name. */
export function enumsOf(builder: SchemaBuilder): Enums {
  const enums = added.get(builder) ?? {
    state: builder.enumType('WorkflowState', { values: workflowStates }),
    scheduledStep: builder.enumType('ScheduledStep', { values: scheduledSteps }),
    bulkStep: builder.enumType('BulkStep', {
      description:
        'PUBLISH leaves out what needs approval, even for someone who may publish directly.',
      values: bulkSteps,
    }),
  };
  added.set(builder, enums);
  return enums;
}
