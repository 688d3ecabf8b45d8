import { parseStoryboard } from '../../storyboard/parse';
import { scenesOf } from '../../storyboard/scene';
import { InputError } from '../../xml/input-error';
import { XCODE_STYLE } from '../../xml/parse';
import { printElement } from '../../xml/print';
import { createElement, listOf } from '../../xml/tree';
import type { XmlElement } from '../../xml/tree';

const TYPE = 'sceneway.clipping';
const VERSION = 1;

/** What was copied. As text it is a small storyboard, so that it can cross documents and tabs. */
export interface Clipping {
  /** Whole scenes, or one scene that only holds loose objects and has the id of the scene they came from. */
  readonly content: 'scenes' | 'objects';
  readonly targetRuntime: string;
  /** Their locations are in points, whatever the device of the file they came from. */
  readonly scenes: readonly XmlElement[];
  readonly resources: readonly XmlElement[];
}

export function writeClipping({ content, targetRuntime, scenes, resources }: Clipping): string {
  const root = createElement(
    'document',
    { type: TYPE, version: String(VERSION), content, targetRuntime },
    [createElement('scenes', {}, scenes), createElement('resources', {}, resources)],
  );
  return printElement(root, XCODE_STYLE);
}

export function isClipping(text: string): boolean {
  return text.trimStart().startsWith(`<document type="${TYPE}"`);
}

export function readClipping(text: string): Clipping {
  if (!isClipping(text)) throw new InputError('The clipboard holds no scenes or views.');
  const document = parseStoryboard(text);
  const { version, content, targetRuntime = '' } = document.root.attributes;
  if (Number(version) !== VERSION)
    throw new InputError('This was copied in a newer version of Sceneway.');
  return {
    content: content === 'objects' ? 'objects' : 'scenes',
    targetRuntime,
    scenes: scenesOf(document).map((scene) => scene.element),
    resources: listOf(document.root, 'resources'),
  };
}
