import { InputError } from '../../base/input-error';
import { idOf } from '../../storyboard/locate';
import { scenesOf, type Located } from '../../storyboard/scene';
import { seguesOf } from '../../storyboard/segues';
import type { Storyboard } from '../../storyboard/storyboard';
import type { Random } from '../../testing/random';

/** Chooses what to edit. With nothing to choose from, it refuses as an edit would. */
export class Chooser {
  readonly objects: Located[];

  constructor(
    readonly storyboard: Storyboard,
    readonly random: Random,
    /** Another document, to paste from. */
    readonly other: Storyboard = storyboard,
  ) {
    this.objects = scenesOf(storyboard).flatMap((scene) => [...scene.objects.values()]);
  }

  of<Item>(items: readonly Item[]): Item {
    if (items.length === 0) throw new InputError('There is nothing to choose.');
    return this.random.pick(items);
  }

  object(accepts: (object: Located) => unknown = () => true) {
    return this.of(this.objects.filter(accepts));
  }

  id(accepts?: (object: Located) => unknown) {
    return idOf(this.object(accepts));
  }

  scene() {
    return this.of(scenesOf(this.storyboard));
  }

  segue() {
    return this.of(seguesOf(this.storyboard));
  }

  point() {
    return this.of([undefined, { x: this.random.below(400), y: this.random.below(800) }]);
  }
}
