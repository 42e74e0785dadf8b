/**
 * Opens the system's file dialog, which browsers allow only just after a click or a key.
 *
 * @example <Button onPress={() => chooseFiles({ accept: 'image/*' }, upload)}>Upload</Button>
 */
export function chooseFiles(
  { accept = '', multiple = false }: { accept?: string; multiple?: boolean },
  onChoose: (files: File[]) => void,
): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  input.onchange = () => onChoose([...(input.files ?? [])]);
  input.click();
}
