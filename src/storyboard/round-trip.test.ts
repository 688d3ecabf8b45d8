import { describe, expect, it } from 'vitest';
import { atOnce } from '../base/steps';
import { corpusBytes, hasShared } from '../testing/shared';
import { corpusStoryboards } from '../testing/storyboards';
import { isWrittenByXcode } from '../testing/writers';
import { writeStoryboard } from './parse';
import { danglingReferences, duplicateIds } from './references';

const withoutSource = (element) => ({
  ...element,
  source: undefined,
  children: element.children.map(withoutSource),
});

const copied = (element) => ({ ...element, children: element.children.map(copied) });

function differing(change, include = (_name) => true) {
  const files = corpusStoryboards().filter(({ name }) => include(name));
  const names = files
    .filter(
      ({ name, storyboard }) => !corpusBytes(name).equals(writeStoryboard(change(storyboard))),
    )
    .map(({ name }) => name);
  return { names, total: files.length };
}

describe.skipIf(!hasShared)('real files', () => {
  it('are written back byte for byte', () => {
    expect(differing((storyboard) => storyboard)).toEqual({ names: [], total: 288 });
  });

  it('keep their bytes when every element counts as changed', () => {
    const { names } = differing((storyboard) => ({ ...storyboard, root: copied(storyboard.root) }));
    expect(names).toEqual([]);
  });

  it('come out as Xcode wrote them when printed from scratch', () => {
    const { names, total } = differing((storyboard) => {
      const { lineEnding } = storyboard.style;
      // The declaration is content like any other; the space around it is not remembered.
      const declaration = /<\?xml.*?\?>/.exec(storyboard.prolog)[0];
      return {
        ...storyboard,
        root: withoutSource(storyboard.root),
        style: { lineEnding, indent: '    ' },
        prolog: declaration + lineEnding,
        epilog: storyboard.epilog.endsWith('\n') ? lineEnding : '',
      };
    }, isWrittenByXcode);
    expect(1 - names.length / total, names.join('\n')).toBeGreaterThanOrEqual(0.98);
  });

  it('have no duplicate id or dangling reference', () => {
    const faulty = corpusStoryboards().filter(
      ({ storyboard }) =>
        atOnce(duplicateIds(storyboard)).length + atOnce(danglingReferences(storyboard)).length > 0,
    );
    expect(faulty.map(({ name }) => name)).toEqual([]);
  });
});
