import { spawn } from 'node:child_process';

/** Opens an address in the user's browser. It fails quietly, since the address is printed too. */
export function openBrowser(address: string): void {
  const [command, ...leading] = launcher();
  spawn(command, [...leading, address], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

function launcher(): [string, ...string[]] {
  if (process.platform === 'darwin') return ['open'];
  // Unlike `start`, this needs no shell, which would misread the address.
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler'];
  return ['xdg-open'];
}
