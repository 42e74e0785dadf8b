import { build } from './setup/build.js';
import { exitOnSetupError } from './setup/runProgram.js';

// This is also the "prepare" script, the only one that npm runs for an install from Git. But npm
// runs it for `npx waystation` too, which must not replace the files of a running server.
const isForNpx =
  process.env.npm_lifecycle_event === 'prepare' && process.env.npm_command === 'exec';

if (!isForNpx) await build(process.argv.slice(2)).catch(exitOnSetupError);
