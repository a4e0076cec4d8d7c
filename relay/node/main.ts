import { ConfigError } from '../config.ts';
import { startRelay } from './server.ts';

try {
  const relay = await startRelay(process.env);
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void relay.close());
} catch (error) {
  if (!(error instanceof ConfigError)) throw error;
  console.error(`${error.message}\nSet them in the environment or in .env; .env.example describes each.`);
  process.exitCode = 1;
}
