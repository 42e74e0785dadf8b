import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Context } from '../../../platform/context';
import type { Database } from '../../../platform/database/connect';
import { batches, isAnyOf, jsonb } from '../../../platform/database/expressions';
import { takeLock } from '../../../platform/database/transactions';
import { invalidField } from '../../../platform/errors';
import { quoted } from '../../../platform/messages';
import { recordFormerAliases } from '../formerPaths';
import type { Site } from '../site';
import { locate } from './paths';

/** An alias shows a page at a path. The other two send the visitor on. */
export const manualKinds = ['ALIAS', 'PERMANENT', 'TEMPORARY'] as const;

/** It has exactly one of `pageId`, `documentId` and `url`. */
export interface Rule {
  path: string;
  kind: (typeof manualKinds)[number];
  pageId: string | null;
  documentId: string | null;
  url: string | null;
}

export function isSameRule(one: Rule, other: Rule): boolean {
  return (['kind', 'pageId', 'documentId', 'url'] as const).every((key) => one[key] === other[key]);
}

export interface Entry extends Rule {
  id: string;
  siteId: string;
  revision: number;
  /** An alias's, among those of its page. The first can be the page's canonical address. */
  position: number | null;
  targetSiteId: string | null;
  targetPath: string | null;
}

/** Aliases and redirects as one table. */
export const entries = sql<Entry & { updatedAt: Date }>`(
  select id, site_id, path, 'ALIAS' as kind, page_id, null::uuid as document_id, null as url,
    revision, updated_at, position, null::uuid as target_site_id, null as target_path
  from aliases
  union all
  select id, site_id, path, case when is_permanent then 'PERMANENT' else 'TEMPORARY' end, page_id, document_id, url,
    revision, updated_at, null, target_site_id, target_path
  from redirects)`;

/** A chain can run across sites, so all changes to aliases and redirects take turns. */
export async function lockRedirects(db: Database): Promise<void> {
  await takeLock(db, 'redirects');
}

const sourceOf = ({ siteId, path }: Entry): string => siteId + path;
const targetOf = ({ targetSiteId, targetPath }: Entry): string => `${targetSiteId}${targetPath}`;

/** Gathers changes to a site's aliases and redirects, and keeps them free of loops and chains. */
export class RedirectBook {
  readonly #bySource = new Map<string, Entry>();
  readonly #byTarget = new Map<string, Set<Entry>>();
  readonly #added: Entry[] = [];
  readonly #removed: Entry[] = [];

  private constructor(
    private readonly sites: readonly Site[],
    private readonly site: Site,
  ) {}

  /** Reads what `rules` could clash with. The caller holds `lockRedirects`. */
  static async open(
    db: Database,
    sites: readonly Site[],
    site: Site,
    rules: readonly Rule[],
  ): Promise<RedirectBook> {
    const paths = rules.map(({ path }) => path);
    const targets = rules.flatMap(({ url }) => (url && locate(sites, site, url)?.path) || []);
    const related = await db
      .selectFrom(entries.as('entry'))
      .selectAll()
      .where(({ or }) =>
        or([isAnyOf('path', [...paths, ...targets]), isAnyOf('targetPath', paths)]),
      )
      .execute();
    const book = new RedirectBook(sites, site);
    for (const entry of related) book.#note(entry);
    return book;
  }

  at(path: string): Entry | undefined {
    return this.#bySource.get(this.site.id + path);
  }

  /** Adds a rule, or has it take the place of an entry. It changes nothing when it refuses. */
  put(rule: Rule, replaced?: Entry): Entry {
    const target = rule.url ? locate(this.sites, this.site, rule.url) : undefined;
    const entry: Entry = {
      ...rule,
      id: replaced?.id ?? randomUUID(),
      siteId: this.site.id,
      revision: (replaced?.revision ?? 0) + 1,
      position: replaced?.pageId === rule.pageId ? replaced.position : null,
      targetSiteId: target?.siteId ?? null,
      targetPath: target?.path ?? null,
    };
    this.#check(entry);
    if (replaced) this.#forget(replaced);
    this.#note(entry);
    this.#added.push(entry);
    return entry;
  }

  async save({ db, changes }: Context): Promise<void> {
    await deleteEntries(db, this.site, this.#removed);
    for (const batch of batches(this.#added, 10_000)) {
      await sql`
        with given as (
          select * from rows from (jsonb_to_recordset(${jsonb(batch)}) as (
            id uuid, path text, kind text, "pageId" uuid, "documentId" uuid, url text,
            revision integer, position integer, "targetSiteId" uuid, "targetPath" text)) with ordinality
        ), added_aliases as (
          insert into aliases (id, site_id, path, page_id, revision, position)
          select id, ${this.site.id}, path, "pageId", revision, coalesce(position,
            ordinality + (select coalesce(max(position), 0) from aliases where page_id = "pageId"))
          from given where kind = 'ALIAS'
        )
        insert into redirects (id, site_id, path, page_id, document_id, url, target_site_id, target_path, is_permanent, revision)
        select id, ${this.site.id}, path, "pageId", "documentId", url, "targetSiteId", "targetPath", kind = 'PERMANENT', revision
        from given where kind <> 'ALIAS'`.execute(db);
    }
    await changes.announce(db, 'sites');
  }

  #check(entry: Entry): void {
    const isOther = (other?: Entry): other is Entry => other !== undefined && other.id !== entry.id;
    const rival = this.at(entry.path);
    if (isOther(rival)) {
      const noun = rival.kind === 'ALIAS' ? 'an alias' : 'a redirect';
      throw invalidField(
        'path',
        `${quoted(entry.path)} is ${noun} already. Change that one instead.`,
      );
    }
    if (entry.kind === 'ALIAS') return;
    if (targetOf(entry) === sourceOf(entry))
      throw invalidField('url', `${quoted(entry.path)} would lead to itself.`);

    const next = this.#bySource.get(targetOf(entry));
    if (isOther(next) && next.kind !== 'ALIAS') {
      const message =
        targetOf(next) === sourceOf(entry)
          ? `${quoted(next.path)} leads to ${quoted(entry.path)}, so this would make a loop.`
          : `${quoted(next.path)} is a redirect itself, so this would make a chain. Lead to its target instead.`;
      throw invalidField('url', message);
    }
    const previous = [...(this.#byTarget.get(sourceOf(entry)) ?? [])].find(isOther);
    if (previous) {
      const message = `${quoted(previous.path)} leads to ${quoted(entry.path)}, so this would make a chain. Give that redirect the new target first.`;
      throw invalidField('path', message);
    }
  }

  #note(entry: Entry): void {
    this.#bySource.set(sourceOf(entry), entry);
    if (entry.targetPath)
      this.#byTarget.set(
        targetOf(entry),
        (this.#byTarget.get(targetOf(entry)) ?? new Set()).add(entry),
      );
  }

  #forget(entry: Entry): void {
    const known = this.#bySource.get(sourceOf(entry)) ?? entry;
    this.#bySource.delete(sourceOf(entry));
    this.#byTarget.get(targetOf(entry))?.delete(known);
    this.#removed.push(entry);
  }
}

/** An alias leaves an automatic redirect behind. */
export async function deleteEntries(
  db: Database,
  site: Site,
  doomed: readonly { id: string }[],
): Promise<void> {
  const isDoomed = isAnyOf(
    'id',
    doomed.map(({ id }) => id),
  );
  await db.deleteFrom('redirects').where(isDoomed).execute();
  const aliases = await db
    .deleteFrom('aliases')
    .where(isDoomed)
    .returning(['path', 'pageId'])
    .execute();
  await recordFormerAliases(db, site, aliases);
}
