import { parseArgs } from 'node:util';
import { planRun } from './chaos/plan.ts';
import { runChaos } from './chaos/run.ts';
import { buildExtension } from './drive/build.ts';
import { runCommand } from './drive/run.ts';

const maxJobs = 2000;
const usage = `Usage: npm run -s chaos -- [--jobs N] [--seed S]
N is a whole number from 1 to ${maxJobs} (20 unless given), and S any whole number (1 unless given).`;

await runCommand(async () => {
  const options = { jobs: { type: 'string', default: '20' }, seed: { type: 'string', default: '1' } } as const;
  const { values } = parseArgs({ options });
  const [jobs, seed] = [Number(values.jobs), Number(values.seed)];
  if (!Number.isInteger(jobs) || jobs < 1 || jobs > maxJobs || !Number.isInteger(seed)) throw new Error(usage);

  buildExtension();
  const { counts, tally, breaches, ...verdict } = await runChaos(planRun(jobs, seed));
  for (const what of Object.keys(tally).sort()) console.error(`${String(tally[what]).padStart(5)}  ${what}`);
  for (const breach of breaches) console.error(breach);
  console.log(JSON.stringify({ jobs, ...counts, ...verdict }));
  if (breaches.length > 0) process.exitCode = 1;
});
