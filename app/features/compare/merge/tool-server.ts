import type { Three } from '../../../../src/compare';

// The client of `sceneway mergetool`. Its server is src/cli/serve/api.ts.

export interface ServedMerge {
  readonly name: string;
  readonly kind: 'storyboard' | 'notes';
  readonly versions: Three<Uint8Array>;
}

const NOT_RUNNING =
  'The merge tool is no longer running. If git still lists the file as unmerged, run "git mergetool" again.';

export function isMergeTool(): boolean {
  return parameter('tool') === 'merge';
}

export async function servedMerge(): Promise<ServedMerge> {
  const about = (await (await send('merge')).json()) as Omit<ServedMerge, 'versions'>;
  const read = async (version: string): Promise<Uint8Array> =>
    new Uint8Array(await (await send(`merge/${version}`)).arrayBuffer());
  const [base, ours, theirs] = await Promise.all([read('base'), read('ours'), read('theirs')]);
  return { ...about, versions: { base: base.length > 0 ? base : undefined, ours, theirs } };
}

export async function saveMerge(bytes: Uint8Array): Promise<void> {
  await send('merge', { method: 'PUT', body: bytes as BodyInit });
}

export async function cancelMerge(): Promise<void> {
  await send('merge', { method: 'DELETE' });
}

async function send(route: string, request: RequestInit = {}): Promise<Response> {
  const headers = { Authorization: `Bearer ${parameter('token')}` };
  const response = await fetch(`api/${route}`, { ...request, headers }).catch(() => undefined);
  if (!response) throw new Error(NOT_RUNNING);
  if (!response.ok) throw new Error(await response.text());
  return response;
}

function parameter(name: string): string | null {
  return new URLSearchParams(location.search).get(name);
}
