import { build } from './setup/build.js';
import { install } from './setup/install.js';
import { exitOnSetupError } from './setup/runProgram.js';

// npm passes on every signal but SIGKILL, after which the server would hold its ports unseen.
const parent = process.ppid;
const parentWatch = setInterval(() => {
  if (process.ppid === parent) return;
  clearInterval(parentWatch);
  process.kill(process.pid, 'SIGTERM');
}, 250).unref();

await install()
  .then(() => build())
  .catch(exitOnSetupError);

// The server runs in this process, so that signals reach it directly.
process.argv.splice(2, 0, 'start', '--demo');
await import('../backend/bin/waystation.js');
