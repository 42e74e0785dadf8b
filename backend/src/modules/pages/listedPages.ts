import type { Migration } from '../../platform/database/migrate';

/** All that lists of pages search, sort and show, in narrow rows. Triggers keep it, under the pages' own locks. */
export const createListedPages: Migration = {
  name: 'create-listed-pages',
  sql: `
    create type publish_status as enum ('DRAFT', 'LIVE', 'CHANGED');

    -- A deleted page has no row.
    create table listed_pages (
      id uuid primary key references pages,
      name text not null,
      type text not null,
      source_locale text not null,
      created_at timestamptz not null,
      created_by text not null,
      title text not null,
      updated_at timestamptz not null,
      updated_by text not null,
      status publish_status not null,
      live_locales text[] not null,
      words text not null generated always as (lower(title || ' ' || name)) stored
    ) with (fillfactor = 70);
    create index on listed_pages using gin (words gin_trgm_ops) with (gin_pending_list_limit = 64);
    create index on listed_pages (updated_at desc nulls last, name desc nulls last);
    create index on listed_pages (lower(title));
    create index on listed_pages (name);

    -- Planning takes longer than running, and a plan from when the tables were small would read them whole.
    create function list_page(listed uuid) returns void language plpgsql
    set plan_cache_mode = force_generic_plan set enable_seqscan = off as $$
    begin
      insert into listed_pages
      select id, name, type, source_locale, created_at, created_by, title, updated_at, updated_by,
        coalesce((select case when content_hash = draft.content_hash then 'LIVE' else 'CHANGED' end
          from live_pages where page_id = id and locale = source_locale), 'DRAFT')::publish_status,
        array(select locale from live_pages where page_id = id order by locale)
      from pages join page_drafts as draft on draft.page_id = id and draft.locale = source_locale
      where id = listed and deleted_at is null
      on conflict (id) do update set (title, updated_at, updated_by, status, live_locales) =
        (excluded.title, excluded.updated_at, excluded.updated_by, excluded.status, excluded.live_locales);
    end $$;

    create function list_changed_pages() returns trigger language plpgsql as $$
    begin
      case tg_table_name
        when 'pages' then
          delete from listed_pages where id = new.id;
          perform list_page(new.id);
        when 'page_drafts' then
          perform list_page(new.page_id);
        else
          perform list_page(page_id) from changed group by page_id;
      end case;
      return null;
    end $$;

    create trigger list_page after update on pages
      for each row execute function list_changed_pages();
    create trigger list_page after insert or update on page_drafts
      for each row when (new.is_source) execute function list_changed_pages();
    create trigger list_published after insert on live_pages referencing new table as changed
      for each statement execute function list_changed_pages();
    create trigger list_republished after update on live_pages referencing new table as changed
      for each statement execute function list_changed_pages();
    create trigger list_unpublished after delete on live_pages referencing old table as changed
      for each statement execute function list_changed_pages();`,
};
