import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { paintOperators, structureOperators, styleOperators } from './graphics-operators';
import { SvgSurface, type Matrix } from './svg-surface';
import { textOperators, type Operators } from './text-operators';

/** Glyphs as outlines and images as plain pixels, with no canvas, no `eval` and no logging. */
const READING = {
  disableFontFace: true,
  useSystemFonts: false,
  isEvalSupported: false,
  isOffscreenCanvasSupported: false,
  isImageDecoderSupported: false,
  verbosity: 0,
};

/** PDF.js needs this to read fonts, and Node 20 lacks it. */
function supplyMissingBufferMethod(): void {
  if ('transferToFixedLength' in ArrayBuffer.prototype) return;
  Reflect.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', {
    configurable: true,
    writable: true,
    value: function (this: ArrayBuffer, length: number): ArrayBuffer {
      return this.slice(0, length);
    },
  });
}

/** Redraws a PDF's first page as SVG, so that it stays sharp on every back end. */
export async function pdfToSvg(bytes: Uint8Array, maxPixels: number): Promise<string> {
  supplyMissingBufferMethod();
  const { OPS } = await getResolvedPDFJS();
  const names = new Map(Object.entries(OPS).map(([name, number]) => [Number(number), name]));
  const nameOf = (operator: number): string => names.get(operator) ?? '';

  // PDF.js takes over the buffer that it is given.
  const pdf = await getDocumentProxy(new Uint8Array(bytes), {
    ...READING,
    maxImageSize: maxPixels,
  });
  try {
    const page = await pdf.getPage(1);
    const { width, height, transform } = page.getViewport({ scale: 1 });
    const { fnArray, argsArray } = await page.getOperatorList();
    const needed = argsArray.filter((_, at) => fnArray[at] === OPS.dependency).flat() as string[];
    for (const id of needed) {
      const store = id.startsWith('g_') ? page.commonObjs : page.objs;
      await new Promise((resolve) => store.get(id, resolve));
    }
    const objects = new Map([...page.objs, ...page.commonObjs] as [string, unknown][]);
    const surface = new SvgSurface(transform as unknown as Matrix);
    const operators: Operators = {
      ...structureOperators(surface),
      ...styleOperators(surface, objects),
      ...paintOperators(surface, objects, nameOf),
      ...textOperators(surface, objects),
    };
    fnArray.forEach((operator, at) => {
      operators[nameOf(operator)]?.(...((argsArray[at] ?? []) as never[]));
    });
    return surface.toSvg(width, height);
  } finally {
    await pdf.destroy();
  }
}
