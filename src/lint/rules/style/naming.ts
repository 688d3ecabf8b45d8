import * as z from 'zod/mini';
import { stemOf } from '../../../project/paths';
import { elementsOf, storyboardIdOf } from '../../../storyboard/scene';
import type { XmlElement } from '../../../xml/tree';
import { customClassOf } from '../../queries/classes';
import { fits, pattern, spelledOut } from '../../queries/policy';
import { defineRule, type Finding } from '../../rule';

const options = z.strictObject({
  class: z.optional(pattern),
  storyboardId: z.optional(pattern),
  reuseIdentifier: z.optional(pattern),
  segueIdentifier: z.optional(pattern),
});

export const rule = defineRule({
  id: 'naming',
  severity: 'warning',
  summary:
    "A controller's class, a Storyboard ID, a reuse identifier or a segue identifier breaks the team's pattern.",
  isPolicy: true,
  options,
  *checkScene(scene, { path, options: given }) {
    const patterns =
      Object.keys(given).length > 0
        ? given
        : { storyboardId: '{class}', reuseIdentifier: '{class}' };
    function* check(
      element: XmlElement,
      what: string,
      name: string | undefined,
      template: string | undefined,
    ): Generator<Finding> {
      const names = { file: stemOf(path), class: customClassOf(element) };
      if (!name || template === undefined || (template.includes('{class}') && !names.class)) return;
      if (fits(name, template, names)) return;
      yield {
        element,
        identifier: name,
        message: `The ${what} "${name}" should match "${spelledOut(template, names)}".`,
      };
    }
    if (scene.controller) {
      yield* check(scene.controller, 'class', customClassOf(scene.controller), given.class);
      yield* check(
        scene.controller,
        'Storyboard ID',
        storyboardIdOf(scene.controller),
        patterns.storyboardId,
      );
    }
    for (const element of elementsOf(scene)) {
      yield* check(
        element,
        'reuse identifier',
        element.attributes.reuseIdentifier,
        patterns.reuseIdentifier,
      );
    }
    for (const { element, identifier } of scene.segues) {
      yield* check(element, 'segue identifier', identifier, given.segueIdentifier);
    }
  },
});
