// Builds the package when npm packs it or installs it from a git URL. npm also runs `prepare`
// after installing a checkout's own dependencies, where a build would only cost time.
import { execSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

const { env } = process;

const isOwnInstall =
  ['ci', 'install'].includes(env.npm_command) &&
  env.npm_config_global !== 'true' &&
  realpathSync(env.npm_config_local_prefix ?? '.') === realpathSync('.');

// Before npm 11, `npm pack --ignore-scripts` still runs this one.
if (!isOwnInstall && env.npm_config_ignore_scripts !== 'true') {
  execSync('node scripts/install.js && npm run build', {
    // Standard output is npm's, for the tarball's name or its JSON.
    stdio: ['ignore', process.stderr, process.stderr],
    env: { ...env, npm_config_global: 'false', npm_config_dry_run: 'false' },
  });
}
