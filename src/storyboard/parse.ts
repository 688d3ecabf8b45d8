import { decode, encode } from '../xml/encoding';
import { parseXmlInSteps } from '../xml/parse';
import { printXml } from '../xml/print';
import { atOnce, stretch } from '../xml/steps';
import type { Steps } from '../xml/steps';
import { listOf } from '../xml/tree';
import { readScene } from './scene';
import type { Storyboard } from './storyboard';
import { checkRoot, checkSignature, checkSize, checkText } from './wrong-files';

/** Roughly the part of the time that goes to the XML. The rest is the index. */
const XML_SHARE = 0.9;

/** Reads a `.storyboard` file. Throws an error naming the cause and place if it is not one. */
export function parseStoryboard(input: Uint8Array | string): Storyboard {
  return atOnce(parseStoryboardInSteps(input));
}

export function* parseStoryboardInSteps(input: Uint8Array | string): Steps<Storyboard> {
  checkSize(input.length);
  checkSignature(input);
  const { text, encoding } = decode(input);
  yield 0;
  checkText(text);
  const document = yield* stretch(0, XML_SHARE, parseXmlInSteps(text));
  checkRoot(document.root);
  const scenes = listOf(document.root, 'scenes');
  for (const [index, scene] of scenes.entries()) {
    // Memoised, so that whoever first asks for the scenes does not wait for all of them.
    readScene(scene);
    yield XML_SHARE + ((1 - XML_SHARE) * index) / scenes.length;
  }
  return { ...document, encoding, lineage: {} };
}

/** The file's bytes. What no edit touched is exactly as it was read. */
export function writeStoryboard(storyboard: Storyboard): Uint8Array<ArrayBuffer> {
  return encode(printXml(storyboard), storyboard.encoding);
}
