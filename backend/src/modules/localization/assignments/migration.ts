import type { Migration } from '../../../platform/database/migrate';

export const createAssignments: Migration = {
  name: 'create-assignments',
  sql: `
    create table translation_assignments (
      source_id bigint not null references source_entities,
      locale text not null references locales on delete cascade,
      user_id uuid not null references users on delete cascade,
      due_at timestamptz,
      assigner_id uuid references users on delete set null,
      assigned_by text not null,
      primary key (source_id, locale)
    );
    create index on translation_assignments (user_id);`,
};
