import type { BoxNode, Drawing } from '../../draw/drawing';
import { box, inset, rect } from '../../draw/shapes';
import { note } from '../../draw/text/labels';
import { boundsOf } from '../../layout/scene-places';
import { systemFont } from '../../layout/text/font';
import { measureText } from '../../layout/text/measure';
import { storyboardNames } from '../source';
import type { Source, Subject } from '../source';
import { drawFlow, MAP_MARGIN } from './flow-map';
import { paletteFor } from './palette';
import type { Palette } from './palette';
import { scenePicture } from './scene-picture';

const HEADING_FONT = systemFont(36, 700);
const HEADING_HEIGHT = 64;
const GAP = 48;
/** Of the whole sheet: a little wider than high, as screens are. */
const ASPECT = 1.6;

/** One picture of a scene, of a storyboard's map, or of several maps side by side. */
export function subjectPicture({ sources, scene }: Subject): Drawing {
  if (scene) return scenePicture(sources[0]!, scene);
  return sources.length === 1 ? drawFlow(sources[0]!).drawing : sheetOfMaps(sources);
}

function sheetOfMaps(sources: readonly Source[]): Drawing {
  const palette = paletteFor(sources[0]!.options);
  const names = storyboardNames(sources);
  const panels = inRows(
    sources.map((source, index) => panel(names[index]!, drawFlow(source).drawing, palette)),
  );
  const paper = inset(boundsOf(panels.map(({ frame }) => frame)), -GAP, -GAP);
  const children = [box(paper, { fill: palette.raised }, panels)];
  return { width: paper.width, height: paper.height, cornerRadius: 0, children };
}

function panel(heading: string, map: Drawing, palette: Palette): BoxNode {
  const width = Math.ceil(Math.max(map.width, measureText(heading, HEADING_FONT) + 2 * MAP_MARGIN));
  const look = { fill: palette.paper, radius: 24, clips: true };
  const room = rect(MAP_MARGIN, GAP / 2, width - MAP_MARGIN, HEADING_HEIGHT);
  return box(rect(0, 0, width, map.height + HEADING_HEIGHT), look, [
    box(rect(0, HEADING_HEIGHT, map.width, map.height), {}, map.children),
    note(heading, room, HEADING_FONT, palette.text, 'left'),
  ]);
}

/** The first stays first, and the others follow from tall to short, which wastes least paper. */
function inRows([first, ...others]: readonly BoxNode[]): BoxNode[] {
  const panels = [first!, ...others.toSorted((a, b) => b.frame.height - a.frame.height)];
  const area = panels.reduce((sum, { frame }) => sum + frame.width * frame.height, 0);
  const rowWidth = Math.max(Math.sqrt(area * ASPECT), ...panels.map(({ frame }) => frame.width));
  let [x, y, bottom] = [0, 0, 0];
  return panels.map((each) => {
    const { width, height } = each.frame;
    if (x + width > rowWidth) [x, y] = [0, bottom];
    const frame = rect(GAP + x, GAP + y, width, height);
    x += width + GAP;
    bottom = Math.max(bottom, y + height + GAP);
    return { ...each, frame };
  });
}
