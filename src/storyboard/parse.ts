import { decode, encode } from '../xml/encoding';
import { parseXml } from '../xml/parse';
import { printXml } from '../xml/print';
import type { Storyboard } from './storyboard';
import { checkRoot, checkSignature, checkSize, checkText } from './wrong-files';

/** Reads a `.storyboard` file. Throws an error naming the cause and place if it is not one. */
export function parseStoryboard(input: Uint8Array | string): Storyboard {
  checkSize(input.length);
  checkSignature(input);
  const { text, encoding } = decode(input);
  checkText(text);
  const document = parseXml(text);
  checkRoot(document.root);
  return { ...document, encoding, lineage: {} };
}

/** The file's bytes. What no edit touched is exactly as it was read. */
export function writeStoryboard(storyboard: Storyboard): Uint8Array<ArrayBuffer> {
  return encode(printXml(storyboard), storyboard.encoding);
}
