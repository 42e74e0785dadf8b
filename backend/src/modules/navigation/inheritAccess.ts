import type { Migration } from '../../platform/database/migrate';

/**
 * Tells `identity` how items hang together in the draft tree. What is taken off its last node keeps
 * inheriting from there until it is put on another, so that tidying a closed subtree opens nothing.
 */
export const inheritAccess: Migration = {
  name: 'inherit-access',
  sql: `
    create function elements_of(node nodes) returns uuid[] language sql immutable
    return array_remove(array[node.page_id, node.document_id], null)
      || node.further_page_ids || node.further_document_ids;

    create function inherit_from_nodes() returns trigger language plpgsql as $$
    declare
      changed uuid[];
      elements uuid[] := '{}';
    begin
      if tg_op = 'INSERT' then
        changed := array(select id from new_rows);
      else
        elements := array(select unnest(elements_of(old_rows)) from old_rows);
      end if;
      if tg_op = 'UPDATE' then
        changed := array(select id from (
          select id, site_id, parent_id, elements_of(new_rows) from new_rows
          except select id, site_id, parent_id, elements_of(old_rows) from old_rows) as differing);
        if changed = '{}' then return null; end if;
      end if;

      delete from item_parents where item_id in (select unnest(changed));
      insert into item_parents (item_id, parent_id)
      select id, coalesce(parent_id, site_id) from nodes where id in (select unnest(changed))
      union
      select unnest(elements_of(nodes)), id from nodes where id in (select unnest(changed))
      on conflict do nothing;

      elements := elements || array(
        select unnest(elements_of(nodes)) from nodes where id in (select unnest(changed)));
      with links as (
        select item_id, parent_id, coalesce((
          select item_id = any(elements_of(nodes)) from nodes where id = link.parent_id), false) as is_current
        from item_parents as link where item_id in (select unnest(elements))
      )
      delete from item_parents where (item_id, parent_id) in (
        select item_id, parent_id from (
          select *, bool_or(is_current) over (partition by item_id) as is_placed from links) as judged
        where is_placed and not is_current);
      return null;
    end $$;
    create trigger inherit_on_insert after insert on nodes referencing new table as new_rows
      for each statement execute function inherit_from_nodes();
    create trigger inherit_on_update after update on nodes
      referencing old table as old_rows new table as new_rows
      for each statement execute function inherit_from_nodes();
    create trigger inherit_on_delete after delete on nodes referencing old table as old_rows
      for each statement execute function inherit_from_nodes();

    -- A home page, an error page or one with an alias belongs to the site while it is on no node.
    create function inherit_from_site() returns trigger language plpgsql as $$
    declare
      site uuid;
      pages uuid[];
    begin
      if tg_table_name = 'aliases' then
        site := new.site_id;
        pages := array[new.page_id];
      else
        site := new.id;
        pages := new.home_page_id || ids_in(new.error_pages);
      end if;
      insert into item_parents (item_id, parent_id)
      select page, site from unnest(pages) as page
      where page is not null and not exists (select from item_parents where item_id = page)
      on conflict do nothing;
      return null;
    end $$;
    create trigger inherit_access after insert or update of home_page_id, error_pages on sites
      for each row execute function inherit_from_site();
    create trigger inherit_access after insert or update on aliases
      for each row execute function inherit_from_site();`,
};
