import { decode, encode } from '../xml/encoding';
import { InputError } from '../xml/input-error';
import { parseXml } from '../xml/parse';
import { sourcePosition } from '../xml/position';
import { printXml } from '../xml/print';
import { childByTag } from '../xml/tree';
import type { XmlElement } from '../xml/tree';
import type { Storyboard } from './storyboard';

/** Reads a `.storyboard` file. Throws an error naming the cause and place if it is not one. */
export function parseStoryboard(input: Uint8Array | string): Storyboard {
  const { text, encoding } = decode(input);
  const document = parseXml(text);
  checkIsStoryboard(document.root);
  return { ...document, encoding, lineage: {} };
}

/** The file's bytes. What no edit touched is exactly as it was read. */
export function writeStoryboard(storyboard: Storyboard): Uint8Array<ArrayBuffer> {
  return encode(printXml(storyboard), storyboard.encoding);
}

function checkIsStoryboard(root: XmlElement): void {
  const hasScenes = childByTag(root, 'scenes') !== undefined;
  if (root.tag === 'document' && (hasScenes || /storyboard/i.test(root.attributes.type ?? ''))) {
    return;
  }
  throw new InputError(
    `this XML is not a storyboard. Its root is <${root.tag}>, where a storyboard has a <document> with <scenes>.`,
    sourcePosition(root),
  );
}
