import type { BoxNode, TextNode } from '../../draw/drawing';
import { box, inset } from '../../draw/shapes';
import { note } from '../../draw/text/labels';
import { setText } from '../../draw/text/set-text';
import { pointOn } from '../../layout/canvas/curves';
import { RectIndex } from '../../layout/canvas/rect-index';
import type { Route } from '../../layout/canvas/routes';
import { boundsOf, centerOf, rect, rectAround, rectOfSize } from '../../layout/rects';
import { systemFont } from '../../layout/text/font';
import { measureText } from '../../layout/text/measure';
import { sceneFacts, sceneName } from '../../storyboard/names';
import type { Scene, Segue } from '../../storyboard/scene';
import type { Rect } from '../../storyboard/values';
import { segueTitle } from '../source';
import { badge, BADGE_SIZE } from './arrows';
import type { Palette } from './palette';

const NAME_FONT = systemFont(22, 600);
const SMALL_FONT = systemFont(16);
const NAME_LINE = 28;
const SMALL_LINE = 21;
const PADDING = 5;
const CLEARANCE = 8;
const NARROWEST_TITLE = 160;
const IDENTIFIER_WIDTHS = [260, 170, 110];
const MAX_IDENTIFIER_LINES = 5;
const OTHER_SPOTS = [0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];
const EXIT_BADGE = 26;

/** Writes on a map. Each label takes the best room that the scenes and earlier labels have left. */
export class Labels {
  readonly #palette: Palette;
  readonly #taken: RectIndex;
  /** Everything that was written, to size the paper by. */
  readonly frames: Rect[] = [];

  constructor(places: Iterable<Rect>, palette: Palette) {
    this.#palette = palette;
    this.#taken = new RectIndex(400, places);
  }

  /** A scene's name, with its class and Storyboard ID below. */
  title(scene: Scene, place: Rect): BoxNode {
    const name = sceneName(scene).replace(/\s+/g, ' ');
    const facts = sceneFacts(scene).join(' · ');
    const height = NAME_LINE + (facts ? SMALL_LINE : 0);
    const needed = Math.max(measureText(name, NAME_FONT), measureText(facts, SMALL_FONT)) + 1;
    const own = Math.max(place.width, NARROWEST_TITLE);
    const frame = this.#take(
      [own + 180, own + 60, own].map((most) =>
        rect(place.x, place.y - CLEARANCE - height, Math.min(needed, most), height),
      ),
    );
    const { paper, text, muted } = this.#palette;
    return box(frame, { fill: paper }, [
      note(name, rect(0, 0, frame.width, NAME_LINE), NAME_FONT, text, 'left'),
      facts !== '' &&
        note(facts, rect(0, NAME_LINE, frame.width, SMALL_LINE), SMALL_FONT, muted, 'left'),
    ]);
  }

  /** The segues that have no arrow, as a list under their scene. */
  exits(segues: readonly Segue[], place: Rect): BoxNode[] {
    const widest = Math.max(place.width, NARROWEST_TITLE);
    let [x, y] = [0, place.y + place.height + CLEARANCE + 2];
    return segues.map((segue) => {
      const words = segueTitle(segue) ?? (segue.kind === 'unwind' ? 'Exit' : 'Leads nowhere');
      const start = EXIT_BADGE + PADDING;
      const width = Math.min(widest, start + measureText(words, SMALL_FONT) + 1);
      if (x + width > widest) [x, y] = [0, y + EXIT_BADGE + PADDING];
      const frame = this.#take([rect(place.x + x, y, width, EXIT_BADGE)]);
      x += width + 2 * CLEARANCE;
      const room = rect(start, 0, width - start, EXIT_BADGE);
      return box(frame, { segueId: segue.id, fill: this.#palette.paper }, [
        badge(segue.kind, rect(0, 0, EXIT_BADGE, EXIT_BADGE), this.#palette),
        note(words, room, SMALL_FONT, this.#palette.muted, 'left'),
      ]);
    });
  }

  /** A badge on its arrow, with the identifier by it. Where nothing is free, it covers a scene. */
  segue(segue: Segue, route: Route): BoxNode {
    const spots = [route.badge, ...OTHER_SPOTS.map((t) => pointOn(route.curve, t))].map((spot) =>
      rectAround(spot, { width: BADGE_SIZE, height: BADGE_SIZE }),
    );
    const wraps = segue.identifier
      ? IDENTIFIER_WIDTHS.map((width) => wrapped(segue.identifier!, width))
      : [];
    const choices = spots.flatMap((spot): Choice[] =>
      wraps.length === 0 ? [{ spot }] : wraps.flatMap((lines) => choicesAt(spot, lines)),
    );
    const hasClearBadge = ({ spot }: Choice): boolean => this.#isFree(spot);
    const { spot, label } =
      choices.find((choice) => hasClearBadge(choice) && this.#isFree(choice.label?.frame)) ??
      choices.find(hasClearBadge) ??
      choices[0]!;
    const whole = boundsOf([this.#take([spot]), label ? this.#take([label.frame]) : spot]);
    const within = (frame: Rect): Rect => ({
      ...frame,
      x: frame.x - whole.x,
      y: frame.y - whole.y,
    });
    return box(whole, { segueId: segue.id }, [
      badge(segue.kind, within(spot), this.#palette),
      label &&
        box(within(label.frame), { fill: this.#palette.paper, radius: PADDING }, [
          this.#identifier(segue.identifier!, label),
        ]),
    ]);
  }

  #identifier(identifier: string, { lines, frame }: Label): TextNode {
    const span = { text: lines.join('\n'), font: SMALL_FONT, color: this.#palette.muted };
    const room = inset(rectOfSize(frame), PADDING - 1);
    const set = setText([span], room, { align: 'center', maxLines: 0 });
    return { ...set, text: identifier, isCutOff: false, isNote: true };
  }

  #isFree(frame: Rect | undefined): boolean {
    return frame === undefined || !this.#taken.overlapsAny(frame);
  }

  /** Takes the first frame that is free, or else the last. */
  #take(frames: readonly Rect[]): Rect {
    const frame = frames.find((each) => this.#isFree(each)) ?? frames.at(-1)!;
    this.#taken.add(frame);
    this.frames.push(frame);
    return frame;
  }
}

interface Label {
  readonly lines: readonly string[];
  readonly frame: Rect;
}

interface Choice {
  readonly spot: Rect;
  readonly label?: Label;
}

/** Below the badge, above it, or to either side. */
function choicesAt(spot: Rect, lines: readonly string[]): Choice[] {
  const longest = lines.reduce((most, line) => Math.max(most, measureText(line, SMALL_FONT)), 0);
  const width = Math.min(longest, IDENTIFIER_WIDTHS[0]!) + 2 * PADDING;
  const height = Math.min(lines.length, MAX_IDENTIFIER_LINES) * SMALL_LINE;
  const [across, down] = [(spot.width + width) / 2 + 3, (spot.height + height) / 2 + 3];
  const { x, y } = centerOf(spot);
  return [
    { x, y: y + down },
    { x, y: y - down },
    { x: x + across, y },
    { x: x - across, y },
  ].map((center) => ({ spot, label: { lines, frame: rectAround(center, { width, height }) } }));
}

/** Identifiers seldom have spaces, so they also break where their words meet. */
function wrapped(identifier: string, width: number): string[] {
  const words = identifier.replace(/\s+/g, ' ').split(/(?<=\p{Ll})(?=\p{Lu})|(?<=[ _.:-])/u);
  const lines = [''];
  for (const word of words) {
    const last = lines.at(-1)!;
    if (last && measureText(last + word, SMALL_FONT) > width) lines.push(word);
    else lines[lines.length - 1] = last + word;
  }
  return lines.map((line) => line.trim());
}
