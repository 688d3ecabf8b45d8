import { centerOf, rect } from '../../../layout/rects';
import { readFont, systemFont } from '../../../layout/text/font';
import type { ViewBox } from '../../../layout/types';
import { WATCH_FONT } from '../../../layout/watch';
import {
  booleanValue,
  keyed,
  numberValue,
  stringValue,
  type Rect,
} from '../../../storyboard/values';
import {
  valueOf,
  type PaintContext,
  type Painter,
  type Painters,
  type Painting,
} from '../../context';
import type { BoxNode, DrawingNode, TextNode } from '../../drawing';
import { box, centered, inset, pill, stroked } from '../../shapes';
import { colorOf, system, WHITE } from '../../style/colors';
import { paintPicture, pictureOf, placeContent } from '../../style/pictures';
import { alignOf, caption, line } from '../../text/labels';
import { setText } from '../../text/set-text';
import { imageView, numberOf, scrollView, shareOf } from '../common';
import { mapView, stage } from '../placeholders';

/** The grey of buttons, rows and sliders. */
const PLATTER = { fill: '#222223', radius: 8 };

function text(view: ViewBox, context: PaintContext, frame: Rect, fallback = ''): TextNode {
  const { element } = view;
  const isButton = element.tag === 'button';
  const span = {
    text: view.text ?? stringValue(element, 'text') ?? stringValue(element, 'title') ?? fallback,
    font: readFont(keyed(element, 'font'), WATCH_FONT),
    color:
      colorOf(element, 'textColor', context) ?? colorOf(element, 'titleColor', context) ?? WHITE,
  };
  return setText([span], frame, {
    align: isButton ? 'center' : alignOf(element.attributes.textAlignment, context),
    maxLines: isButton ? 0 : numberValue(element, 'numberOfLines'),
    minimumScale: numberValue(element, 'minimumScaleFactor'),
  });
}

/** `sample` is what the system would fill in. */
function label(sample?: string): Painter {
  return (view, context, bounds) => ({
    content: [!booleanValue(view.element, 'hidden') && text(view, context, bounds, sample)],
  });
}

function backgroundImage(
  { element }: ViewBox,
  context: PaintContext,
  bounds: Rect,
): DrawingNode | undefined {
  const picture = pictureOf(element, 'backgroundImage', context);
  return (
    picture &&
    paintPicture(picture, placeContent(picture, bounds, element.attributes.contentMode), context)
  );
}

function group(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const { element } = view;
  const isRow = element.attributes.key === 'rootItem';
  const fill = colorOf(element, 'backgroundColor', context) ?? (isRow ? PLATTER.fill : undefined);
  const radius = numberValue(element, 'radius') ?? (fill ? 6 : 0);
  return { fill, radius, clips: true, content: [backgroundImage(view, context, bounds)] };
}

function button(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  if (keyed(view.element, 'contentGroup')) return { role: 'button' };
  return {
    role: 'button',
    fill: colorOf(view.element, 'backgroundColor', context) ?? PLATTER.fill,
    radius: PLATTER.radius,
    clips: true,
    content: [backgroundImage(view, context, bounds), text(view, context, inset(bounds, 2))],
  };
}

function slider(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const { element } = view;
  const share = shareOf(
    numberOf(view, context, 'value') ?? 0,
    numberValue(element, 'minimum'),
    numberValue(element, 'maximum'),
  );
  const track = centered(bounds, bounds.width - 64, 6);
  const middle = centerOf(bounds).y;
  return {
    ...PLATTER,
    content: [
      stroked('M-5 0h10', { x: 16, y: middle }, WHITE, 2),
      stroked('M-5 0h10M0-5v10', { x: bounds.width - 16, y: middle }, WHITE, 2),
      pill(track, system('systemFill', context)),
      pill(
        { ...track, width: track.width * share },
        colorOf(element, 'color', context) ?? system('systemGreen', context),
      ),
    ],
  };
}

function toggle(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const isOn = Boolean(valueOf(view, context) ?? booleanValue(view.element, 'value'));
  const track = rect(bounds.width - 40, bounds.height / 2 - 10, 32, 20);
  return {
    ...PLATTER,
    role: 'switch',
    value: isOn,
    content: [
      text(view, context, rect(8, 0, track.x - 10, bounds.height)),
      pill(track, system(isOn ? 'systemGreen' : 'systemFill', context)),
      pill(rect(track.x + (isOn ? 13 : 1), track.y + 1, 18, 18), WHITE),
    ],
  };
}

/** The title and the time, at the top of every screen. */
export function watchStatusBar(title: string, context: PaintContext): BoxNode {
  const frame = rect(0, 0, context.screen.width, context.screen.safeArea.top);
  const margin = 2 + context.screen.device.cornerRadius / 4;
  const row = rect(
    margin,
    Math.max(0, frame.height - 22),
    frame.width - 2 * margin,
    Math.min(20, frame.height),
  );
  const font = systemFont(15, 500);
  return box(frame, { role: 'statusBar', fill: '#000000' }, [
    line(title, { ...row, width: row.width - 42 }, font, context.tint, 'left', 0.8),
    caption('10:09', row, font, WHITE, 'right'),
  ]);
}

const screen: Painter = (view, context, bounds) => ({
  ...scrollView(view, context),
  content: [backgroundImage(view, context, bounds)],
});

/** WatchKit's interface objects. A controller is its own root view. */
export const WATCH_PAINTERS: Painters = {
  controller: screen,
  glanceController: screen,
  notificationController: screen,
  hostingController: stage('square.on.square', 'SwiftUI'),
  group,
  table: () => ({}),
  tableRow: (view) => ({ role: 'cell', index: view.row }),
  label: label(),
  date: label('9/9/14, 9:41'),
  timer: label('59:59'),
  imageView,
  button,
  slider,
  switch: toggle,
  separator: (view, context) => ({
    fill: colorOf(view.element, 'color', context) ?? '#ffffff66',
    radius: 1,
  }),
  map: mapView,
  spriteKitScene: stage('sparkles', 'SpriteKit Scene'),
  sceneKitScene: stage('cube', 'SceneKit Scene'),
};
