import type { Behaviour, Channel, ElementTemplate, PageTemplate } from '../cmsSite';
import { splitList, type Declaration } from './Declaration';
import { templateOf } from './readFiles';

const pageKinds = new Map<string, PageTemplate['kind']>([
  ['1', 'page'],
  ['page', 'page'],
  ['2', 'newsletter'],
  ['newsletter', 'newsletter'],
]);

const allBehaviours: Behaviour[] = ['static', 'dynamic', 'structural'];

function placeholdersOf(template: Declaration): string[] {
  return template.declared('Placeholders', 'Placeholder').map((placeholder) => {
    placeholder.mention('placeholder', placeholder.id, template);
    return placeholder.plainId();
  });
}

function kindOf(template: Declaration): PageTemplate['kind'] {
  const pageType = template.child('PageType');
  const kind = pageKinds.get(pageType?.text.toLowerCase() || '1');
  if (!kind)
    pageType?.fail(`<PageType> is 1 for a page or 2 for a newsletter, not "${pageType.text}".`);
  return kind ?? 'page';
}

function filesOf(
  template: Declaration,
  channels: readonly Channel[],
): Pick<PageTemplate, 'file' | 'channels'> {
  const byChannel = new Map<string, string>();
  for (const file of template.children('File')) {
    const channel = file.attribute('channel')?.toLowerCase() ?? '';
    if (channel && !channels.some(({ id }) => id === channel)) {
      file.fail(`There is no <Channel> with the axid "${channel}".`);
    }
    if (byChannel.has(channel)) file.fail('The template has another <File> for the same channel.');
    byChannel.set(channel, templateOf(template, file));
  }
  const file = byChannel.get('') ?? templateOf(template, undefined);
  byChannel.delete('');
  return { file, channels: Object.fromEntries(byChannel) };
}

export function readPageTemplate(
  template: Declaration,
  channels: readonly Channel[],
): PageTemplate {
  const contentType = template.attribute('contentType')?.toLowerCase();
  const sites = template.list('sites').map((key) => key.toLowerCase());
  if (contentType) template.mention('contentType', contentType);
  for (const key of sites) template.mention('site', key);
  return {
    id: template.id,
    description: template.description,
    ...filesOf(template, channels),
    kind: kindOf(template),
    contentType: contentType ?? 'page',
    sites,
    placeholders: placeholdersOf(template),
  };
}

function behavioursOf(element: Declaration, usual: Behaviour): ElementTemplate['behaviours'] {
  const listed = element.children('Behaviour').flatMap((list) =>
    splitList(list.text).flatMap((name) => {
      const behaviour = allBehaviours.find((known) => known === name.toLowerCase());
      if (!behaviour) list.fail(`"${name}" is no behaviour. Use Static, Dynamic or Structural.`);
      return behaviour ?? [];
    }),
  );
  const first = listed.includes(usual) ? usual : (listed[0] ?? usual);
  return [first, ...new Set(listed.filter((behaviour) => behaviour !== first))];
}

function dataSourceOf(element: Declaration): ElementTemplate['dataSource'] {
  const source = element.child('DataSource');
  const name = source?.required('name');
  if (!source || !name) return undefined;
  source.mention('dataSource', name);
  return { name, settings: source.otherAttributes() };
}

export function readElementTemplate(element: Declaration): ElementTemplate {
  const dataSource = dataSourceOf(element);
  return {
    id: element.plainId(),
    description: element.description,
    file: templateOf(element, element.child('File')),
    behaviours: behavioursOf(element, dataSource ? 'static' : 'structural'),
    dataSource,
    placeholders: placeholdersOf(element),
  };
}
