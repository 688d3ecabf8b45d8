import {
  kindLabel,
  objectName,
  type Choice,
  type Located,
  type Scene,
} from '../../../src/storyboard';

const LONGEST_NAME = 40;

/** Some of a scene's objects, for a pop-up menu. */
export function objectChoices(scene: Scene, accepts: (object: Located) => boolean): Choice[] {
  const choices = [...scene.objects]
    .filter(([, object]) => accepts(object))
    .map(([value, object]) => {
      const [name, kind] = [
        objectName(object).slice(0, LONGEST_NAME),
        kindLabel(object.element.tag),
      ];
      return { value, label: name === kind ? kind : `${name} (${kind})` };
    });
  return numberDuplicates(choices);
}

/** Numbers the choices that have the label of an earlier one. */
export function numberDuplicates(choices: readonly Choice[]): Choice[] {
  const counts = new Map<string, number>();
  return choices.map(({ value, label }) => {
    const count = (counts.get(label) ?? 0) + 1;
    counts.set(label, count);
    return { value, label: count === 1 ? label : `${label} ${count}` };
  });
}
