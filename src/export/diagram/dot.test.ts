import { instance } from '@viz-js/viz';
import { describe, expect, test } from 'vitest';
import { parseStoryboard } from '../../storyboard/parse';
import { sceneById } from '../../storyboard/scene';
import { parseXml } from '../../testing/parse-xml';
import { corpusBytes, hasShared } from '../../testing/shared';
import { corpusStoryboards } from '../../testing/storyboards';
import type { Subject } from '../source';
import { AWKWARD_TEXTS, chainOf, chainXml, subjectOf } from '../testing/subjects';
import { diagramOf } from './diagram';
import { toDot } from './dot';

const graphviz = await instance();

/** The texts of the picture that Graphviz itself makes of it. */
function drawn(subject: Subject) {
  const { output, errors } = graphviz.render(toDot(diagramOf(subject)), { format: 'svg' });
  // This build of Graphviz has no fonts, and says so when it has to guess a width.
  expect(errors.filter(({ message }) => !message.includes('no value for width'))).toEqual([]);
  const groups = [...parseXml(output!).getElementsByTagName('g')];
  const textsOf = (kind: string, name = /./) =>
    groups
      .filter((group) => group.getAttribute('class') === kind)
      .filter((group) => name.test(group.getElementsByTagName('title')[0]!.textContent!))
      .map((group) =>
        [...group.getElementsByTagName('text')].map((text) => text.textContent).join('\n'),
      );
  return {
    scenes: textsOf('node', /^s\d+$/),
    segues: textsOf('edge', /^s/),
    clusters: textsOf('cluster'),
  };
}

test('names, classes and identifiers are drawn as they were typed', () => {
  const { scenes, segues } = drawn(chainOf(AWKWARD_TEXTS));
  expect(scenes).toEqual(AWKWARD_TEXTS.map((text) => `${text}\n${text}`));
  expect(segues).toEqual(AWKWARD_TEXTS.map((text) => `Show\n${text}`));
});

test('each storyboard is a cluster under its file name', () => {
  const names = ['"a" }\n<b>.storyboard', 'Other\\.storyboard'];
  const sources = names.flatMap(
    (name) => subjectOf(parseStoryboard(chainXml(['x'])), name).sources,
  );
  const { clusters } = drawn({ title: 'App', sources });
  expect(clusters).toEqual(names);
});

test('one scene comes with its neighbours only', () => {
  const whole = chainOf(['a', 'b', 'c', 'd', 'e']);
  const { scenes } = drawn({ ...whole, scene: sceneById(whole.sources[0]!.storyboard, 'scene-2') });
  expect(scenes).toEqual(['b\nb', 'c\nc', 'd\nd']);
});

describe.skipIf(!hasShared)('real files', () => {
  test('Graphviz lays each out, with a box for every scene and an arrow for every segue', () => {
    for (const { name, storyboard } of corpusStoryboards()) {
      const { scenes, segues } = drawn(subjectOf(storyboard));
      const count = (text: string) => corpusBytes(name).toString().split(text).length - 1;
      expect(scenes.length, name).toBe(count('<scene '));
      expect(segues.filter(Boolean).length, name).toBe(count('<segue destination='));
    }
  });
});
