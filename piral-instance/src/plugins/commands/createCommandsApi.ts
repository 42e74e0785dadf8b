import { hasPermissions, useViewer, type Command, type CommandsApi } from '@waystation/portal';
import { inOrder, Registry } from '@waystation/portal/shell';
import { useStore } from '@waystation/ui';
import type { PiralPlugin } from 'piral';
import { untilUnloaded } from '../untilUnloaded';

const commands = new Registry<Command>();

export const createCommandsApi: PiralPlugin<CommandsApi> = () => (pilet) => ({
  registerCommand: (command) => untilUnloaded(pilet, commands.add(command.name, command)),
});

/** The commands that the viewer may give. */
export function useCommands(): Command[] {
  const viewer = useViewer();
  const all = inOrder(useStore(commands.current).values());
  return all.filter(({ permissions }) => hasPermissions(viewer, permissions));
}
