import { Command } from 'commander';
import { connectToServer } from './connectToServer';
import { dataOption } from './options';

export const resetPasswordCommand = new Command('reset-password')
  .description('give a user a new random password, and print it')
  .argument('<username>')
  .addOption(dataOption())
  .action(async (username: string, { data }: { data: string }) => {
    const server = await connectToServer(data);
    const { resetPassword } = await server.graphql<{ resetPassword: string }>(
      'mutation ($username: String!) { resetPassword(username: $username) }',
      { username },
    );
    console.log(resetPassword);
  });
