import { describe, expect, test } from 'vitest';
import { projectOf } from '../project/project';
import { platformOf } from '../storyboard/storyboard';
import { hasShared } from '../testing/shared';
import { corpusStoryboards } from '../testing/storyboards';
import { findAll } from '../xml/tree';
import { generate } from './generate';
import { STYLE_NAMES, STYLES } from './styles';
import { swiftFaults } from './testing/swift-syntax';

describe.skipIf(!hasShared)('on real storyboards', () => {
  test.each(STYLE_NAMES)(
    '%s parses, and declares nothing twice',
    { timeout: 120_000 },
    async (style) => {
      const faults: string[] = [];
      for (const { name, storyboard } of corpusStoryboards()) {
        if (STYLES[style].unavailable?.[platformOf(storyboard)]) continue;
        const { combined } = generate(projectOf(name, storyboard), { style });
        faults.push(...(await swiftFaults(combined)).map((fault) => `${name}: ${fault}`));
      }
      expect(faults).toEqual([]);
    },
  );

  test.each(['swift', 'objc'] as const)(
    'identifiers in %s spell out every identifier',
    (language) => {
      const absent = corpusStoryboards().flatMap(({ name, storyboard }) => {
        const { combined } = generate(projectOf(name, storyboard), { language });
        return findAll(storyboard.root, () => true)
          .flatMap(({ tag, attributes }) => [
            attributes.storyboardIdentifier,
            attributes.reuseIdentifier,
            tag === 'segue' || tag === 'controller' ? attributes.identifier : undefined,
          ])
          .filter((identifier) => identifier && !combined.includes(JSON.stringify(identifier)))
          .map((identifier) => `${name}: ${identifier}`);
      });
      expect(absent).toEqual([]);
    },
  );
});
