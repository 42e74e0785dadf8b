// A newsroom that has moved here from another system, and keeps the addresses that its stories had.
// Try it with "npm start -- --config backend/examples/newsroom/waystation.config.ts".
import { defineConfig, definePlugin, slugFrom, sql, type UrlResolver } from 'waystation';

/** A page of the content type "story" answers at `/stories/<name>`, and no other page does. */
const stories: UrlResolver = {
  name: 'stories',
  async resolve({ db, segments: [folder, name, more] }) {
    if (folder !== 'stories' || !name || more) return undefined;
    const { rows } = await sql`
      select from pages where name = ${name} and type = 'story' and deleted_at is null`.execute(db);
    return rows.length > 0 ? { kind: 'page', name } : undefined;
  },
  pathsOf: ({ type, name }) => (type === 'story' ? [['stories', name]] : []),
};

/** Tells news readers and search engines when a story is from. */
const storyDate = `
  {%- if page.type == 'story' and page.fields.validOn %}
  <meta property="article:published_time" content="{{ page.fields.validOn }}">
  {%- endif %}`;

const newsroom = definePlugin({
  name: 'newsroom',
  urlResolvers: [stories],
  encodeName: (text) => slugFrom(text).replaceAll('-', '_'),
  slotContents: [{ slot: 'head', sequence: 50, template: storyDate }],
});

export default defineConfig({ plugins: [newsroom] });
