// The ESLint rule that keeps imports pointing one way. docs/architecture.md draws the picture.
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');

const pure = [
  'packages/content',
  'packages/exchange',
  'packages/translation',
  'packages/review-rules',
  'packages/address-rules',
];
const frontEnd = [...pure, 'packages/ui', 'packages/portal'];

/** A part of the backend may import from the layers before its own, and from nothing after it. */
const backendLayers = [
  ['platform'],
  ['identity'],
  ['bundles', 'backups', 'notices', 'activity'],
  ['bulkRuns'],
  ['workflow', 'localization', 'contentTypes', 'feed'],
  [
    'design',
    'documents',
    'webhooks',
    'releases',
    'messages',
    'exchange',
    'collections',
    'services',
    'piletKit',
  ],
  ['pages'],
  ['navigation', 'shareLinks'],
  ['readers'],
  ['variations'],
  ['relations'],
  ['pageXml'],
  ['translationJobs', 'bundleExport'],
  ['hotFolder', 'deepl'],
  ['live'],
  ['public', 'reviews', 'address'],
  ['app'],
  ['testing', 'cli'],
];

/** Names the part of the project that a file or folder belongs to. */
function partOf(file) {
  const [top, second, third, fourth] = path.relative(root, file).split(path.sep);
  if (top === 'packages' || top === 'pilets') return `${top}/${second}`;
  if (top === 'backend' && second === 'examples') return second;
  if (top !== 'backend' || second !== 'src') return top;
  if (third === 'index.ts' || third === 'index') return 'public';
  return third === 'modules' ? fourth : third;
}

function targetOf(specifier, importer) {
  if (specifier.startsWith('.')) return partOf(path.resolve(path.dirname(importer), specifier));
  if (specifier === 'waystation') return 'public';
  const name = /^@waystation\/([^/]+)/.exec(specifier)?.[1];
  if (!name) return undefined;
  if (name === 'shell') return 'piral-instance';
  if (name === 'backend') return 'backend';
  return name.endsWith('-pilet') ? `pilets/${name.replace(/-pilet$/, '')}` : `packages/${name}`;
}

function layerOf(part) {
  return backendLayers.findIndex((layer) => layer.includes(part));
}

function mayImport(from, to, isTest) {
  if (from === to || pure.includes(to)) return from === to || !pure.includes(from);
  if (from.startsWith('pilets/') || from === 'piral-instance') return frontEnd.includes(to);
  if (from === 'packages/portal') return to === 'packages/ui';
  if (from.startsWith('packages/')) return false;
  if (layerOf(from) === -1) return true;
  if (isTest && (to === 'testing' || to === 'examples')) return true;
  if (from === 'reviews' || from === 'address') return to === 'public';
  return layerOf(to) !== -1 && layerOf(to) < layerOf(from);
}

export const importDirection = {
  meta: {
    type: 'problem',
    messages: { wrongWay: '{{from}} must not import from {{to}}. See docs/architecture.md.' },
  },
  create(context) {
    const from = partOf(context.filename);
    const isTest = /\.test\.tsx?$/.test(context.filename);

    function check({ source }) {
      const to = typeof source?.value === 'string' && targetOf(source.value, context.filename);
      if (to && !mayImport(from, to, isTest)) {
        context.report({ node: source, messageId: 'wrongWay', data: { from, to } });
      }
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
