export const paths = { design: '/design', appearance: '/settings/appearance' } as const;

export function filePath(file: string, line?: number): string {
  return `${paths.design}?${new URLSearchParams({ file, ...(line && { line: String(line) }) })}`;
}
