import type { Rect, Size } from '../../storyboard/values';
import type { XmlElement } from '../../xml/tree';
import type { LayoutContext, Placement, Region, ViewNode } from '../context';
import type { Insets } from '../rects';
import type { SectionBox, ViewBox } from '../types';
import { XCODE } from '../xcode-build';

export type RegionLayout = (region: Region, context: LayoutContext) => ViewBox;

/** A table or collection view that has its frame, and the means to lay out the views it holds. */
export interface List {
  readonly node: ViewNode;
  readonly placement: Placement;
  readonly context: LayoutContext;
  readonly layoutBoxes: RegionLayout;
  readonly layoutFramedView: (
    element: XmlElement,
    frame: Rect,
    context: LayoutContext,
    safeArea?: Insets,
  ) => ViewBox;
}

export interface ListContent {
  readonly children: readonly ViewBox[];
  readonly contentSize: Size;
  readonly sections?: readonly SectionBox[];
}

/** A cell to show, with the context that holds its texts. */
export interface Row {
  readonly cell: XmlElement;
  readonly context: LayoutContext;
  /** Its index, if it is a sample row. */
  readonly index?: number;
}

/** Xcode 6 left a cell's frames at their defaults, whatever size it showed the cell at. */
export function hasStaleCells({ build }: LayoutContext): boolean {
  return build >= XCODE[6] && build < XCODE[7];
}

/** The sample rows, or else each prototype once. */
export function rowsOf({ node, context }: List, prototypes: readonly XmlElement[]): Row[] {
  const samples = context.rows?.get(node.element.attributes.id ?? '');
  const [first] = prototypes;
  if (!samples || !first) return prototypes.map((cell) => ({ cell, context }));
  return samples.map((sample, index) => ({
    cell: prototypes.find((cell) => cell.attributes.id === sample.cell) ?? first,
    context: {
      ...context,
      keepsStoredFrames: false,
      texts: sample.texts ? new Map([...(context.texts ?? []), ...sample.texts]) : context.texts,
    },
    index,
  }));
}
