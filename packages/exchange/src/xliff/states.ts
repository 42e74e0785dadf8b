import type { UnitState } from '../unit';

type Written = Record<UnitState, [state: string | undefined, refinement?: string]>;

export const states12: Written = {
  untranslated: [undefined],
  outdated: ['needs-translation', 'x-outdated'],
  rejected: ['needs-translation', 'x-rejected'],
  translated: ['needs-review-translation'],
  approved: ['final'],
};

export const states20: Written = {
  untranslated: [undefined],
  outdated: ['initial', 'waystation:outdated'],
  rejected: ['initial', 'waystation:rejected'],
  translated: ['translated'],
  approved: ['final'],
};

/** For either version. Nothing where the file does not say, or uses a tool's own word. */
export function readState(state = '', refinement = ''): UnitState | undefined {
  if (['final', 'signed-off', 'reviewed'].includes(state)) return 'approved';
  if (state === 'translated' || state.startsWith('needs-review')) return 'translated';
  if (!/^(new|initial|needs-.*)$/.test(state)) return undefined;
  const refined = (['outdated', 'rejected'] as const).find((name) => refinement.endsWith(name));
  return refined ?? 'untranslated';
}

export const partlyTranslated = 'Only some of its segments are translated.';
