// Builds the package when it is installed from a checkout or a git address.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// For a global install, npm sends the tools of the build to the global folder too, where the build does not find them.
const env = { ...process.env, npm_config_global: 'false', npm_config_location: 'project' };
const run = (command) => execSync(command, { env, stdio: 'inherit' });

if (!existsSync('node_modules/vite')) run('npm ci --include=dev --ignore-scripts --no-audit --prefix .');
run('npm run build');
