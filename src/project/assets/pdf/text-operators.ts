import { fillPath } from './shapes';
import { IDENTITY, multiply, type Matrix, type SvgSurface } from './svg-surface';

/** Operators by PDF.js's name for them. Each takes the arguments that PDF.js lists for it. */
export type Operators = Record<string, (...args: never[]) => void>;
/** The page's decoded fonts, glyph outlines, images and shadings, by id. */
export type PageObjects = ReadonlyMap<string, unknown>;

interface Glyph {
  readonly fontChar: string;
  readonly unicode: string;
  readonly width: number;
  readonly isSpace: boolean;
}

/** Text becomes outlines. A font that the file does not embed falls back on a plain one. */
export function textOperators(surface: SvgSurface, objects: PageObjects): Operators {
  const text = { font: '', size: 0, charSpacing: 0, wordSpacing: 0, leading: 0, advance: 0 };
  let line = IDENTITY;

  function startLine(matrix: Matrix): void {
    line = matrix;
    text.advance = 0;
  }

  function moveText(x: number, y: number): void {
    startLine(multiply(line, [1, 0, 0, 1, x, y]));
  }

  function showGlyph({ fontChar, unicode, width, isSpace }: Glyph): void {
    surface.save();
    surface.transform(multiply(line, [text.size, 0, 0, text.size, text.advance, 0]));
    const outline = objects.get(`${text.font}_path_${fontChar}`);
    if (typeof outline === 'string') fillPath(surface, outline, 'nonzero');
    else showPlainly(surface, unicode);
    surface.restore();
    const font = objects.get(text.font) as { fontMatrix?: Matrix } | undefined;
    const spacing = text.charSpacing + (isSpace ? text.wordSpacing : 0);
    text.advance += width * (font?.fontMatrix?.[0] ?? 0.001) * text.size + spacing;
  }

  return {
    beginText: () => startLine(IDENTITY),
    setFont: (font: string, size: number) => Object.assign(text, { font, size }),
    setCharSpacing: (charSpacing: number) => Object.assign(text, { charSpacing }),
    setWordSpacing: (wordSpacing: number) => Object.assign(text, { wordSpacing }),
    setLeading: (leading: number) => Object.assign(text, { leading }),
    setTextMatrix: startLine,
    moveText,
    nextLine: () => moveText(0, -text.leading),
    setLeadingMoveText(x: number, y: number) {
      text.leading = -y;
      moveText(x, y);
    },
    showText(glyphs: (Glyph | number)[]) {
      for (const glyph of glyphs) {
        if (typeof glyph === 'number') text.advance -= (glyph * text.size) / 1000;
        else showGlyph(glyph);
      }
    },
  };
}

function showPlainly(surface: SvgSurface, characters: string): void {
  const { fill } = surface.state;
  const spelled = Array.from(characters.replace(/\p{Cc}/gu, ''), (c) => `&#${c.codePointAt(0)};`);
  const style = `font-size="100" font-family="Helvetica,Arial,sans-serif"`;
  const placement = surface.placement([0.01, 0, 0, -0.01, 0, 0]);
  const color = typeof fill === 'string' ? fill : 'gray';
  surface.add(`<text ${style} fill="${color}" ${placement}>${spelled.join('')}</text>`);
}
