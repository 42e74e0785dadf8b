import * as router from 'react-router';
import shared from '../scripts/viteConfig.js';

/** These serve React Router's own server and framework, and are half its size. */
const serverSide =
  /^(UNSAFE_|unstable_.*(RSC|DevServer)|Static|Server)|^(Links|Meta|Scripts|PrefetchPageLinks)$|Cookie|Session|^create(RequestHandler|Static|RoutesStub)/;

/** Piral shares a library whole, so none of it could be left out of the bundle. */
function shareTheBrowsersRouter() {
  const id = '\0shared-react-router';
  const names = Object.keys(router).filter((name) => !serverSide.test(name) && name !== 'default');
  return {
    name: 'share-the-browsers-router',
    enforce: 'pre',
    resolveId: (source, importer) =>
      /(^|\/)react-router(\/|$)/.test(source) && importer?.endsWith('.codegen') ? id : undefined,
    load: (asked) =>
      asked === id ? `export { ${names.join(', ')} } from 'react-router';` : undefined,
  };
}

export default {
  ...shared,
  plugins: [...shared.plugins, shareTheBrowsersRouter()],
  // graphql-request only parses and prints, which gql.tada's small parser does too.
  resolve: { alias: [{ find: /^graphql$/, replacement: '@0no-co/graphql.web' }] },
};
