// A path in a project is relative to its root, with `/` between the parts on every system.

/** The folder that holds a file; the root is the empty string. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The file's name without its extension: what a storyboard reference calls a storyboard. */
export function stemOf(path: string): string {
  return fileNameOf(path).replace(/\.[^.]*$/, '');
}

export function joinPath(...parts: string[]): string {
  return parts.filter((part) => part !== '').join('/');
}

/** The path that shares the most folders with `from`; of those, the least deep, then the first. */
export function nearestPath(from: string, candidates: Iterable<string>): string | undefined {
  const home = folderOf(from).split('/');
  const ranked = [...candidates].map((path) => {
    const folders = folderOf(path).split('/');
    const firstOther = folders.findIndex((name, depth) => name !== home[depth]);
    return { path, shared: firstOther < 0 ? folders.length : firstOther, depth: folders.length };
  });
  ranked.sort((a, b) => b.shared - a.shared || a.depth - b.depth);
  return ranked[0]?.path;
}

export function isInCatalog(path: string): boolean {
  return /\.xcassets\//i.test(path);
}
