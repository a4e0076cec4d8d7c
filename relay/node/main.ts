import { runRelay } from './run.ts';

await runRelay();
