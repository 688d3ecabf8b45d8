import { serverToken } from './disks/server-disk';

/**
 * Lets the app work offline. A new release takes over once every tab of the old one has closed.
 * Not under `sceneway open`, where a cached editor could outlive the server that it belongs to.
 */
export function installServiceWorker(): void {
  if (!import.meta.env.PROD || serverToken()) return;
  // Without one, as in a private window, the app only needs the network.
  addEventListener(
    'load',
    () => void navigator.serviceWorker?.register('sw.js').catch(() => undefined),
  );
}
