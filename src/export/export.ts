import type { Graphics } from '../draw/output/graphics';
import { onlyVisible } from '../draw/output/only-visible';
import { drawingToSvg } from '../draw/output/svg';
import { diagramOf } from './diagram/diagram';
import { toDot } from './diagram/dot';
import { toMermaid } from './diagram/mermaid';
import type { FormatName } from './formats';
import { subjectPicture } from './map/subject-picture';
import { toPng } from './png';
import type { Subject } from './source';

export interface ExportSettings {
  /** Only called for the formats that need pixels. */
  readonly loadGraphics: () => Promise<Graphics>;
  /** Pixels to the point, for PNG. */
  readonly scale?: number | undefined;
  /** Awaited before each page of a PDF. Throwing stops the export. */
  readonly onProgress?: ((done: number, total: number) => Promise<void>) | undefined;
}

export interface Exported {
  readonly content: string | Uint8Array;
  /** What the user should know about the result. */
  readonly notice?: string | undefined;
}

/** What Mermaid draws unless its host raises `maxEdges` and `maxTextSize`. */
const MERMAID_LIMITS = { edges: 500, characters: 50_000 };

export async function exportAs(
  format: FormatName,
  subject: Subject,
  { loadGraphics, scale, onProgress }: ExportSettings,
): Promise<Exported> {
  switch (format) {
    case 'svg': {
      const picture = onlyVisible(subjectPicture(subject));
      return { content: `${drawingToSvg(picture, { title: subject.title })}\n` };
    }
    case 'png':
      return toPng(subjectPicture(subject), await loadGraphics(), scale);
    case 'pdf': {
      const { toPdf } = await import('./pdf/pdf');
      return { content: await toPdf(subject, await loadGraphics(), onProgress) };
    }
    case 'mermaid':
      return mermaidOf(subject);
    case 'dot':
      return { content: toDot(diagramOf(subject)) };
  }
}

function mermaidOf(subject: Subject): Exported {
  const diagram = diagramOf(subject);
  const content = toMermaid(diagram);
  const isTooLarge =
    diagram.edges.length > MERMAID_LIMITS.edges || content.length > MERMAID_LIMITS.characters;
  const notice = 'Mermaid draws a flow this large only with a higher maxEdges and maxTextSize.';
  return { content, notice: isTooLarge ? notice : undefined };
}
