import type { PiletEntries } from 'piral';
import { requestJson } from './requestJson';

export async function requestPilets(): Promise<PiletEntries> {
  const { items } = await requestJson<{ items: PiletEntries }>('GET', '/api/v1/pilet');
  return items;
}
