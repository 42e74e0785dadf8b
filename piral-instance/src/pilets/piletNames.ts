/** Piral's name for the shell, where a pilet's would stand. */
export const shellName = '_';

/** The feed lets no team publish under this scope. */
export function isBuiltIn({ name = '' }: { name?: string }): boolean {
  return name.startsWith('@waystation/');
}
