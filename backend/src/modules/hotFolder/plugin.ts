import { object, string } from 'yup';
import { definePlugin, type Plugin } from '../../platform/plugin';
import { validate } from '../../platform/validation';
import { hotFolderModule, type HotFolderSettings } from './hotFolderModule';

const settingsSchema = object({
  path: string().required('hotFolder needs a path.'),
  format: string().oneOf(['xliff12', 'xliff20'], "hotFolder's format is xliff12 or xliff20."),
}).noUnknown('hotFolder has no setting ${unknown}.');

/**
 * The translation module `hot-folder`: XLIFF goes out through one folder, and comes back through another.
 *
 * @example defineConfig({ plugins: [hotFolder({ path: '/srv/agency' })], translationModule: 'hot-folder' });
 */
export function hotFolder(settings: HotFolderSettings): Plugin {
  validate(settings, settingsSchema);
  return definePlugin({ name: 'hot-folder', translationModules: [hotFolderModule(settings)] });
}
