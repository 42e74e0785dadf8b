import { readUnits } from './files';
import type { Unit } from './unit';

export async function read(file: string | Uint8Array, targetColumn?: string): Promise<Unit[]> {
  const decode = (bytes: Uint8Array, declared?: string): string =>
    new TextDecoder(declared).decode(bytes);
  const bytes = typeof file === 'string' ? new TextEncoder().encode(file) : file;
  return (await readUnits(bytes, { decode, targetColumn })).units;
}
