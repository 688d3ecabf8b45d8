import { spaceWords } from '../base/words';
import { rect } from '../layout/rects';
import { controllerName } from '../storyboard/names';
import { isStoryboardReference } from '../storyboard/scene';
import type { Rect } from '../storyboard/values';
import type { XmlElement } from '../xml/tree';
import type { PaintContext } from './context';
import type { BoxNode } from './drawing';
import { iconWithName } from './painters/placeholders';
import { box } from './shapes';
import { system } from './style/colors';

const SYMBOL_BY_TAG = new Map(
  Object.entries({
    navigationController: 'rectangle.stack',
    tabBarController: 'square.grid.2x2',
    tabViewController: 'square.grid.2x2',
    splitViewController: 'sidebar.left',
    pageViewController: 'book',
    pagecontroller: 'book',
    hostingController: 'curlybraces',
    avPlayerViewController: 'play.circle.fill',
  }),
);

/** What shows for a controller without a view: a container, or one whose view is made in code. */
export function controllerPlaceholder(
  controller: XmlElement,
  frame: Rect,
  context: PaintContext,
): BoxNode {
  const isReference = isStoryboardReference(controller);
  const isVideo = controller.tag === 'avPlayerViewController';
  const icon = isReference
    ? 'arrow.up.right.square'
    : (SYMBOL_BY_TAG.get(controller.tag) ?? 'rectangle');
  const name = isReference
    ? controllerName(controller)
    : isVideo
      ? 'AV Player'
      : spaceWords(controller.tag);
  const fill = system('secondarySystemBackground', { dark: context.dark || isVideo });
  return box(
    frame,
    { fill },
    iconWithName(icon, name, rect(0, 0, frame.width, frame.height), system('systemGray', context)),
  );
}
