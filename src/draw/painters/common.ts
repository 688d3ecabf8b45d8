import type { ViewBox } from '../../layout/types';
import { faded } from '../../project/assets/color';
import { isYes } from '../../storyboard/values';
import type { Rect } from '../../storyboard/values';
import type { PaintContext, Painting } from '../context';
import { box, centered } from '../shapes';
import type { Nodes } from '../shapes';
import { system } from '../style/colors';
import { paintPicture, pictureOf, placeContent, symbol } from '../style/pictures';
import { classTag } from './class-tag';
import { emblem, namedStandIn, QUIET_FILL } from './stand-ins';

/** A plain view shows nothing of its own. One of a custom class is named, large if it is empty. */
export function plainView(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const { customClass } = view.element.attributes;
  if (!customClass) return {};
  return view.children.length === 0
    ? namedStandIn()(view, context, bounds)
    : { overlay: [classTag(customClass, view, bounds)] };
}

/** The first scene that a view holds, drawn at the view's size. */
export function firstEmbed({ element, frame, safeArea }: ViewBox, context: PaintContext): Nodes {
  const [embed] = context.embedsIn(element);
  return embed ? context.drawEmbed(embed, frame, safeArea) : [];
}

export function containerView(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  if (context.options.embeds === false) return { role: 'container' };
  const embedded = firstEmbed(view, context);
  if (embedded.length > 0) return { role: 'container', clips: true, content: embedded };
  const content = emblem(undefined, 'Container View', bounds, system('systemGray', context));
  return { role: 'container', fill: QUIET_FILL, content };
}

export function imageView(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const { element } = view;
  const isHighlighted = isYes(element.attributes.highlighted);
  const picture =
    (isHighlighted ? pictureOf(element, 'highlightedImage', context) : undefined) ??
    pictureOf(element, 'image', context);
  if (!picture) return emptyImageView(view, context, bounds);
  const frame = placeContent(picture, bounds, element.attributes.contentMode);
  // A placeholder that spilled out of its view would only cover things up.
  const fits = frame.width <= bounds.width && frame.height <= bounds.height;
  return { content: [paintPicture(picture, picture.asset || fits ? frame : bounds, context)] };
}

/** Code will supply the image. */
export function emptyImageView(_view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const side = Math.min(32, bounds.width * 0.5, bounds.height * 0.5);
  const icon = symbol('photo', centered(bounds, side), faded(system('systemGray', context), 0.5));
  return { content: [box(bounds, { fill: QUIET_FILL, isStandIn: true }, [side >= 10 && icon])] };
}
