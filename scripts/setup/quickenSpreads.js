import { createRequire } from 'node:module';

/**
 * Turns `{ ...a, b }` into `{ ...null, ...a, b }`, which means the same. In Node 20 the first form gives
 * each result a hidden class of its own: making it takes ten times as long, and whatever reads it
 * stays slow. Only a leading spread is treated that way.
 */
export function quickenSpreads(code) {
  const ts = createRequire(import.meta.url)('typescript');
  const file = ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest);
  const starts = [];
  (function visit(node) {
    // A rest in the target of an assignment looks alike, but has nothing after it.
    const [first, second] = ts.isObjectLiteralExpression(node) ? node.properties : [];
    if (second && ts.isSpreadAssignment(first)) starts.push(first.getStart(file));
    ts.forEachChild(node, visit);
  })(file);
  return [0, ...starts].map((start, index) => code.slice(start, starts[index])).join('...null, ');
}
