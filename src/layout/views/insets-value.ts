import { keyed } from '../../storyboard/values';
import type { XmlElement } from '../../xml/tree';
import type { Insets } from '../insets';
import { lengthValue } from './view-tree';

/** Reads an `<inset>`, `<edgeInsets>` or `<directionalEdgeInsets>` child. */
export function insetsValue(element: XmlElement | undefined, key: string): Insets | undefined {
  const insets = keyed(element, key);
  const first = (...names: string[]): number =>
    names.map((name) => lengthValue(insets, name)).find((value) => value !== undefined) ?? 0;
  return (
    insets && {
      top: first('top', 'minY'),
      left: first('left', 'leading', 'minX'),
      bottom: first('bottom', 'maxY'),
      right: first('right', 'trailing', 'maxX'),
    }
  );
}
