import { hasPermissions, useViewer, type Command, type CommandsApi } from '@waystation/portal';
import { inOrder, Registry } from '@waystation/portal/shell';
import { useStore } from '@waystation/ui';
import type { PiralPlugin } from 'piral';
import { checkRegistration } from '../checkRegistration';
import { withContainedIcon } from '../containment';
import { register } from '../register';

const commands = new Registry<Command>();

export const createCommandsApi: PiralPlugin<CommandsApi> = (context) => (pilet) => ({
  registerCommand(command) {
    checkRegistration(command, ['name', 'label']);
    return register(pilet, commands, command.name, withContainedIcon(context, pilet, command));
  },
});

/** The commands that the viewer may give. */
export function useCommands(): Command[] {
  const viewer = useViewer();
  const all = inOrder(useStore(commands.current).values());
  return all.filter(({ permissions }) => hasPermissions(viewer, permissions));
}
