import { keyed, stringValue } from '../../storyboard/values';
import { listOf, type XmlElement } from '../../xml/tree';
import { evenInsets, NO_INSETS, type Insets } from '../rects';
import { measureText } from '../text/measure';
import { XCODE } from '../xcode-build';
import { storedIfClose, textSize, type IntrinsicQuery, type IntrinsicSize } from './text-size';
import { storedFrame } from './view-tree';

/** An AppKit control's frame reaches past what constraints see, to make room for its shadow. */
interface Shape {
  /** Added to the title's width. Undefined for a control that takes any width. */
  readonly padding?: number;
  readonly height?: number;
  readonly insets: Insets;
}

const TOLERANCE = 0.4;

function shadow(top: number, left: number, bottom: number, right: number): Insets {
  return { top, left, bottom, right };
}

const OTHER_BUTTONS = new Map<string, Shape>([
  ['help', { padding: 25, height: 25, insets: shadow(1, 2, 3, 3) }],
  ['round', { padding: 39, height: 38, insets: shadow(3, 6, 9, 6) }],
  ['roundTextured', { padding: 16, height: 25, insets: shadow(1, 0, 2, 0) }],
  ['smallSquare', { padding: 12, height: 23, insets: evenInsets(1, 0) }],
  ['recessed', { padding: 16, height: 19, insets: shadow(0, 0, 1, 0) }],
]);

function buttonShape(cell: XmlElement | undefined, isRecent: boolean): Shape {
  const { type, bezelStyle } = cell?.attributes ?? {};
  const other = OTHER_BUTTONS.get(type ?? '');
  if (other) return other;
  if (type === 'check' || type === 'radio') {
    return { padding: 24, height: 18, insets: isRecent ? shadow(1, 2, 1, 0) : shadow(2, 2, 2, 2) };
  }

  if (type === 'push' || bezelStyle === 'push') {
    return { padding: 36, height: 32, insets: isRecent ? shadow(5, 7, 7, 7) : shadow(4, 6, 7, 6) };
  }
  return { padding: 16, height: 22, insets: NO_INSETS };
}

function shapeOf(element: XmlElement, build: number): Shape {
  const cell = keyed(element, 'cell');
  const isRecent = build >= XCODE[12];
  switch (element.tag) {
    case 'button':
      return buttonShape(cell, isRecent);
    case 'popUpButton':
      if (cell?.attributes.type !== 'push') return buttonShape(cell, isRecent);
      return {
        padding: 44,
        height: 25,
        insets: isRecent ? shadow(1, 3, 4, 4) : shadow(1, 2, 3, 3),
      };
    case 'comboBox':
      return { height: 25, insets: shadow(1, 0, 3, 3) };
    case 'textField':
    case 'secureTextField':
    case 'searchField':
      return cell?.attributes.borderStyle
        ? { height: 21, insets: NO_INSETS }
        : { padding: 4, insets: evenInsets(0, 2) };
    case 'segmentedControl':
      return {
        padding: 26 * listOf(cell, 'segments').length,
        height: 24,
        insets: shadow(1, 2, 2, 2),
      };
    case 'switch':
      return { padding: 42, height: 25, insets: shadow(1, 2, 2, 2) };
    case 'stepper':
      return { padding: 19, height: 28, insets: shadow(4, 3, 4, 3) };
    case 'slider':
      return { height: 28, insets: shadow(2, 2, 6, 2) };
    case 'box':
      return boxShape(element);
    default:
      return { insets: NO_INSETS };
  }
}

function boxShape(box: XmlElement): Shape {
  const { boxType } = box.attributes;
  if (boxType === 'custom') return { insets: NO_INSETS };
  if (boxType !== 'separator') return { insets: shadow(0, 3, 4, 3) };
  const { width = 1, height = 0 } = storedFrame(box);
  return width < height
    ? { padding: 5, insets: evenInsets(0, 2) }
    : { height: 5, insets: evenInsets(2, 0) };
}

export function macAlignmentInsets(element: XmlElement, build: number): Insets {
  // macOS 26 dropped the shadows.
  const isFlat = build >= XCODE[26] && element.tag !== 'box' && element.tag !== 'textField';
  return isFlat ? NO_INSETS : shapeOf(element, build).insets;
}

export function macIntrinsicSize(query: IntrinsicQuery): IntrinsicSize {
  const { element, content, context, node } = query;
  const cell = keyed(element, 'cell');
  if (element.tag === 'imageView') return context.imageSize(cell?.attributes.image ?? '') ?? {};
  const { padding, height } = shapeOf(element, context.build);
  const isLabel = element.tag === 'textField' && height === undefined;
  const wraps = isLabel && cell?.attributes.lineBreakMode === undefined;
  const text = textSize(content, wraps && query.width ? query.width : Infinity);
  const segments = listOf(cell, 'segments').map((segment) => stringValue(segment, 'label') ?? '');
  const titleWidth =
    element.tag === 'box' ? 0 : text.width + measureText(segments.join(''), content.font);
  const tolerance = content.tolerance === 0 ? 0 : TOLERANCE;
  const { top, bottom } = shapeOf(element, context.build).insets;
  const isFlat = height !== undefined && top + bottom > 4 && context.build >= XCODE[26];
  const wanted = isLabel ? Math.ceil(text.height) : isFlat ? 24 : height;
  return {
    width: padding && storedIfClose(Math.ceil(titleWidth + padding), node.stored.width, tolerance),
    height: wanted && storedIfClose(wanted, node.stored.height, isLabel ? tolerance : TOLERANCE),
  };
}
