import type { Tile, TilesApi } from '@waystation/portal';
import { inOrder, Registry } from '@waystation/portal/shell';
import { useStore } from '@waystation/ui';
import type { PiralPlugin } from 'piral';
import { useCanOpen } from '../../frame/usePages';
import { checkRegistration } from '../checkRegistration';
import { withContainedIcon } from '../containment';
import { register } from '../register';

const tiles = new Registry<Tile>();

export const createTilesApi: PiralPlugin<TilesApi> = (context) => (pilet) => ({
  registerTile(tile) {
    checkRegistration(tile, ['name', 'path', 'label']);
    return register(
      pilet,
      tiles,
      `${tile.kind} ${tile.name}`,
      withContainedIcon(context, pilet, tile),
    );
  },
});

/** The tiles that lead where the viewer may go. */
export function useTiles(kind: Tile['kind']): Tile[] {
  const canOpen = useCanOpen();
  const all = inOrder(useStore(tiles.current).values());
  return all.filter((tile) => tile.kind === kind && canOpen(tile.path));
}
