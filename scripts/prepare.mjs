// Builds the package when it is installed from a checkout or a git address.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';

const run = (command) =>
  execSync(command, {
    env: { ...process.env, npm_config_global: 'false', npm_config_location: 'project' },
    stdio: 'inherit',
  });

/**
 * To install globally from git, npm prepares a passing clone twice. The first time it links the global folder to that
 * clone by mistake, so that the package would be unpacked into the clone and deleted with it.
 */
function unlinkFromClone() {
  const prefix = process.env.npm_config_global_prefix ?? '';
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'bayplan');
  const isLink = lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || !existsSync(installed) || realpathSync(installed) !== realpathSync('.')) return;
  rmSync(installed);
  mkdirSync(installed);
}

if (basename(process.cwd()).startsWith('git-clone') && existsSync('dist')) unlinkFromClone();
else {
  // A global install gives the clone none of the tools that build it.
  if (!existsSync('node_modules/vite')) run('npm ci --include=dev --ignore-scripts --no-audit --prefix .');
  run('npm run build');
}
