import { uniqueName } from '../../src/edit/unique-name';
import { kindLabel } from '../../src/storyboard/catalog';
import { objectName } from '../../src/storyboard/object-name';
import type { Located, Scene } from '../../src/storyboard/scene';
import type { Choice } from '../ui/fields';

const LONGEST_NAME = 40;

/** Some of a scene's objects, for a pop-up menu, under names that tell them apart. */
export function objectChoices(scene: Scene, accepts: (object: Located) => boolean): Choice[] {
  const taken = new Set<string>();
  return [...scene.objects]
    .filter(([, object]) => accepts(object))
    .map(([value, object]) => {
      const [name, kind] = [
        objectName(object).slice(0, LONGEST_NAME),
        kindLabel(object.element.tag),
      ];
      const label = uniqueName(name === kind ? kind : `${name} (${kind})`, taken, ' ');
      taken.add(label);
      return { value, label };
    });
}
