import { boolean } from 'yup';
import { definePlugin, type Plugin } from '../../platform/plugin';
import { addProgressType } from './graphql/listSchema';
import { addLocaleSchema } from './graphql/localeSchema';
import { addSharedTypes } from './graphql/sharedTypes';

declare module '../../platform/config' {
  interface Config {
    /** `false` takes away the localization stations, their API and the messages. Nothing is deleted. */
    localization?: boolean;
  }
}

export const switchShape = {
  localization: boolean().typeError('localization must be true or false.'),
};

/**
 * What is left of the plugin while it is off. Sites still have locales, and pages their variations.
 * Sources are still followed, so that the outdated flags are right when it is on again.
 */
export function switchedOff({ graphql, routes, workLists, ...kept }: Plugin): Plugin {
  return definePlugin({
    ...kept,
    graphql(builder) {
      addSharedTypes(builder);
      addProgressType(builder);
      addLocaleSchema(builder);
    },
  });
}
