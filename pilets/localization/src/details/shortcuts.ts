export type Move = 'next' | 'previous' | 'nextUnfinished';
export type Command =
  Move | 'copySource' | 'takeSuggestion' | 'approveAndNext' | 'reject' | 'comment' | 'nextEntity';

/** `Mod` is Ctrl, or ⌘ on a Mac. None has Alt with a letter, since that types one on many keyboards. */
export const shortcuts: readonly { command: Command; label: string; keys: string }[] = [
  { command: 'next', label: 'Save and next', keys: 'Mod Enter' },
  { command: 'previous', label: 'Previous', keys: 'Alt Shift Enter' },
  { command: 'nextUnfinished', label: 'Next unfinished', keys: 'Alt Enter' },
  { command: 'copySource', label: 'Copy source', keys: 'Mod Shift F' },
  { command: 'takeSuggestion', label: 'Suggestion', keys: 'Mod Shift G' },
  { command: 'approveAndNext', label: 'Approve', keys: 'Mod Shift Enter' },
  { command: 'reject', label: 'Reject', keys: 'Mod Shift D' },
  { command: 'comment', label: 'Comment', keys: 'Mod Shift M' },
  { command: 'nextEntity', label: 'Next item', keys: 'Alt PageDown' },
];

export function isMove(command: Command): command is Move {
  return command === 'next' || command === 'previous' || command === 'nextUnfinished';
}

export function commandOf(event: KeyboardEvent): Command | undefined {
  // Safari ends a composition before the Enter that confirms it, which then has only this code.
  if (event.isComposing || event.keyCode === 229) return undefined;
  // On an Arabic or Russian keyboard no key is an F, so its place counts instead.
  const isLatin = /^[a-z]$/i.test(event.key);
  const letter = isLatin ? event.key.toUpperCase() : /^Key(.)$/.exec(event.code)?.[1];
  const pressed = [
    (event.ctrlKey || event.metaKey) && 'Mod',
    event.altKey && 'Alt',
    event.shiftKey && 'Shift',
    letter ?? event.key,
  ];
  const keys = pressed.filter(Boolean).join(' ');
  return shortcuts.find((shortcut) => shortcut.keys === keys)?.command;
}
