import type { Storyboard } from '../../storyboard/storyboard';
import { listOf } from '../../xml/tree';
import type { Side } from './conflict';

/** Some releases of Xcode 15 wrote `32700.99.1234`, far above those that followed them. */
const PLACEHOLDER = /^\d+\.99\./;

/** The side that the newer Xcode saved, if they were not saved by the same. */
export function newerSide(ours: Storyboard, theirs: Storyboard): Side | undefined {
  const [a, b] = [releaseOf(ours), releaseOf(theirs)];
  const order = a.localeCompare(b, 'en', { numeric: true });
  return order === 0 ? undefined : order > 0 ? 'ours' : 'theirs';
}

/** The plug-in's version runs close to the tools' and has no such gap. */
function releaseOf({ root }: Storyboard): string {
  const plugIn = listOf(root, 'dependencies').find(({ tag }) => tag === 'plugIn');
  const { toolsVersion = '' } = root.attributes;
  const plugInVersion = plugIn?.attributes.version ?? '';
  return `${PLACEHOLDER.test(toolsVersion) ? plugInVersion : toolsVersion} ${plugInVersion}`;
}
