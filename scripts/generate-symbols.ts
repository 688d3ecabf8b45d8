// Writes src/draw/symbols/outlines.ts from two icon sets: npx tsx scripts/generate-symbols.ts
import { readFileSync, writeFileSync } from 'node:fs';
import svgpath from 'svgpath';

/** Whole numbers on a grid this fine keep curves smooth and the data short. */
const GRID = 168;

/**
 * SF Symbol names, with the icon's name after `=` where it differs. Every exported review page
 * carries these, so the list holds common symbols only. symbol.ts composes more from them.
 */
const SYMBOLS = `
  airplane alarm antenna.radiowaves.left.and.right=antenna_radiowaves_left_right archivebox
  arrow.2.circlepath arrow.2.squarepath arrow.clockwise arrow.counterclockwise arrow.down
  arrow.down.to.line arrow.left arrow.left.arrow.right=arrow_right_arrow_left arrow.right arrow.up
  arrow.up.arrow.down arrow.up.right arrow.up.to.line arrow.uturn.left arrow.uturn.right
  arrowshape.turn.up.left arrowshape.turn.up.right at backward.fill bag bag.fill bell bell.fill
  bolt.fill book bookmark bookmark.fill briefcase bubble.left bubble.left.fill calendar camera
  camera.fill car.fill cart cart.fill chart.bar.fill chart.pie checkmark checkmark.circle
  checkmark.circle.fill checkmark.seal chevron.down chevron.left chevron.right chevron.up
  chevron.up.chevron.down circle circle.fill clock clock.fill cloud cloud.rain.fill cloud.sun.fill
  creditcard cube desktopcomputer doc doc.on.clipboard doc.on.doc doc.text
  dot.radiowaves.left.and.right=dot_radiowaves_left_right drop drop.fill ellipsis ellipsis.circle
  envelope envelope.fill exclamationmark exclamationmark.triangle exclamationmark.triangle.fill eye
  eye.slash film flag flag.fill flame.fill folder folder.fill forward.fill
  gearshape.fill=gear_alt_fill gearshape=gear_alt gift globe hammer hand.thumbsup headphones heart
  heart.fill house house.fill icloud.and.arrow.down=cloud_download icloud.and.arrow.up=cloud_upload
  info info.circle iphone=device_phone_portrait lightbulb
  line.3.horizontal.decrease=line_horizontal_3_decrease line.3.horizontal=line_horizontal_3 link
  list.bullet location location.fill lock lock.fill lock.open magnifyingglass=search map map.fill
  mappin=placemark mic.fill minus minus.circle.fill moon.fill music.note number paintbrush paperclip
  paperplane paperplane.fill pause.fill pencil percent person person.2 person.2.fill
  person.crop.circle person.crop.circle.fill person.fill phone phone.fill photo pin play.fill plus
  plus.circle plus.circle.fill power printer qrcode questionmark=question rectangle rectangle.stack
  safari.fill=compass_fill safari=compass shield sidebar.left slider.horizontal.3 sparkles
  speaker.wave.2.fill=speaker_2_fill square square.and.arrow.down=square_arrow_down
  square.and.arrow.up=square_arrow_up square.and.pencil=square_pencil square.fill square.grid.2x2
  square.on.square star star.fill stop.fill sun.max sun.max.fill tag text.alignleft text.bubble
  textformat timer trash tray video.fill=videocam_fill viewfinder wifi wrench xmark
  xmark.circle.fill
`;

/** Symbols that Framework7 lacks, from Lucide's line icons. */
const LINE_SYMBOLS = `
  banknote bed.double=bed-double bicycle=person-cycling building.2=building-complex bus
  cup.and.saucer=coffee curlybraces=braces dollarsign=dollar-sign dumbbell eraser
  figure=person-arms-spread figure.hiking=footprints figure.walk=footprints fork.knife=utensils
  graduationcap=graduation-cap hourglass key=key-round leaf mountain.2=mountain repeat shuffle
  terminal thermometer tree=tree-pine trophy water.waves=waves-horizontal waveform=audio-lines wind
`;

/** The icons of segue badges on a map, as on the canvas. `segue` alone is for an unknown kind. */
const SEGUE_SYMBOLS = `
  segue=arrow-right-to-line segue.show=move-right segue.showDetail=panel-right
  segue.presentation=square-arrow-up segue.popoverPresentation=message-square
  segue.sheet=panel-top-open segue.custom=sparkles segue.push=chevrons-right
  segue.modal=square-arrow-up segue.popover=message-square segue.replace=replace
  segue.embed=square-square segue.relationship=link-horizontal segue.unwind=corner-up-left
  arrow.up.right.square=external-link
`;

type Shape = [tag: string, attributes: Record<string, string | undefined>];

function compact(path: ReturnType<typeof svgpath>): string {
  return path.unarc().unshort().abs().round(0).rel().toString();
}

function filledOutline(icon: string): string {
  const svg = readFileSync(`node_modules/framework7-icons/svg/${icon}.svg`, 'utf8');
  const attribute = (name: string): string => new RegExp(` ${name}="([^"]*)"`).exec(svg)?.[1] ?? '';
  const path = svgpath(attribute('d'))
    .transform(attribute('transform'))
    .scale(GRID / 56);
  return compact(path).replace(/^M/, 'm');
}

function shapePath([tag, { d, cx, cy, r, x1, y1, x2, y2, x, y, width, height }]: Shape): string {
  if (tag === 'path')
    return svgpath(d ?? '')
      .abs()
      .toString();
  if (tag === 'line') return `M${x1} ${y1}L${x2} ${y2}`;
  if (tag === 'rect') return `M${x} ${y}h${width}v${height}h-${width}z`;
  if (tag !== 'circle') throw new Error(`A <${tag}> cannot be turned into a path yet.`);
  const across = 2 * Number(r);
  return `M${cx} ${cy}m-${r} 0a${r} ${r} 0 0 0 ${across} 0a${r} ${r} 0 0 0-${across} 0z`;
}

async function lineOutline(icon: string): Promise<string> {
  const file = `lucide-react/dist/esm/icons/${icon}.mjs`;
  const { __iconData } = (await import(file)) as { __iconData: { node: Shape[] } };
  return compact(svgpath(__iconData.node.map(shapePath).join('')).scale(GRID / 24));
}

function listed(list: string): [name: string, icon: string][] {
  return list
    .trim()
    .split(/\s+/)
    .map((entry) => {
      const [name = '', icon = name.replaceAll('.', '_')] = entry.split('=');
      return [name, icon];
    });
}

const filled = listed(SYMBOLS).map(([name, icon]) => `${name}:${filledOutline(icon)}`);
const lines = await Promise.all(
  listed(LINE_SYMBOLS + SEGUE_SYMBOLS).map(
    async ([name, icon]) => `${name}:${await lineOutline(icon)}`,
  ),
);
const licenceOf = (name: string): string =>
  readFileSync(`node_modules/${name}/LICENSE`, 'utf8').trim().replaceAll('\r', '');

writeFileSync(
  'src/draw/symbols/outlines.ts',
  `// Written by scripts/generate-symbols.ts.
/*! Framework7 Icons. ${licenceOf('framework7-icons')} */
/*! Lucide. ${licenceOf('lucide-react')} */

/** The side of the square that every outline is drawn in. */
export const SYMBOL_GRID = ${GRID};

/** One \`name:path\` a line. These paths hold relative commands only, and are filled even-odd. */
export const FILLED_OUTLINES = \`${filled.join('\n')}\`;

/** These are stroked. */
export const LINE_OUTLINES = \`${lines.join('\n')}\`;
`,
);
