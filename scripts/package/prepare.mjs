// npm runs this to pack, to install from git, and after every install in a checkout. Only the first two need a build.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

const { npm_command: command, npm_config_local_prefix: project, npm_config_global: isGlobal } = process.env;
const isOwnInstall =
  !['pack', 'publish', 'link', 'run', 'run-script'].includes(command) &&
  isGlobal !== 'true' &&
  project !== undefined &&
  realpathSync(project) === realpathSync('.');

if (!isOwnInstall) {
  // These describe the outer command, and would send the build's own install elsewhere or skip it.
  const outer = /^npm_config_(global|location|prefix|local_prefix|dry_run|json|omit|workspaces?)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)));
  // Standard output is kept for npm, which prints the archive's name there.
  const { status } = spawnSync('npm run --silent build:command', { shell: true, env, stdio: ['ignore', 2, 2] });
  process.exit(status ?? 1);
}
