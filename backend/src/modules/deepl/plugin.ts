import { object, string } from 'yup';
import { definePlugin, type Plugin } from '../../platform/plugin';
import { validate } from '../../platform/validation';
import type { DeepLSettings } from './DeepL';
import { deeplModule } from './deeplModule';

const settingsSchema = object({
  url: string().matches(/^https?:\/\/\S+$/, "deepl's url must look like https://api.deepl.com."),
  authKey: string().required('deepl needs an authKey.'),
}).noUnknown('deepl has no setting ${unknown}.');

/**
 * The translation module `deepl`, which also suggests in Localization Details. Without a `url` it is off.
 *
 * @example defineConfig({ plugins: [deepl({ url: 'https://api.deepl.com', authKey })], translationModule: 'deepl' });
 */
export function deepl(settings: Partial<DeepLSettings>): Plugin {
  const { url, authKey = '' } = settings;
  if (url) validate(settings, settingsSchema);
  return definePlugin({
    name: 'deepl',
    translationModules: url ? [deeplModule({ url, authKey })] : [],
  });
}
