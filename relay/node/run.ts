import { ConfigError } from '../config.ts';
import { startRelay } from './server.ts';

/** The relay as a process: settings from the environment, and a graceful stop on a signal. */
export async function runRelay(): Promise<void> {
  const starting = startRelay(process.env);
  // Before the start is announced, so that a signal sent at once is not missed.
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => void starting.then((relay) => relay.close()));
  }
  try {
    await starting;
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    console.error(`${error.message}\nSet them in the environment, or in a .env file in the current folder.`);
    process.exitCode = 1;
  }
}
