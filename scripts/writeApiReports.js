import { writeFile } from 'node:fs/promises';
import { apiReports } from './apiReports.js';
import { build } from './setup/build.js';
import { inCheckout } from './setup/checkout.js';
import { exitOnSetupError } from './setup/runProgram.js';

await build(['types', 'kit']).catch(exitOnSetupError);
for (const [file, report] of await apiReports()) await writeFile(inCheckout(file), report);
