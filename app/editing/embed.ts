import { containerToUnembed } from '../../src/edit/embed/can-embed';
import { embedInController, unembedController } from '../../src/edit/embed/embed-controller';
import type { ContainerTag } from '../../src/edit/embed/embed-controller';
import { embedInView, unembedView } from '../../src/edit/embed/embed-views';
import type { WrapperTag } from '../../src/edit/embed/embed-views';
import { kindLabel } from '../../src/storyboard/catalog';
import { isController, mustLocate } from '../../src/storyboard/locate';
import { editAndSelect } from '../state/history';

export function embedScenes(ids: readonly string[], tag: ContainerTag): void {
  editAndSelect(`Embed in ${kindLabel(tag)}`, (storyboard) =>
    embedInController(storyboard, ids, tag),
  );
}

export function embedViews(ids: readonly string[], tag: WrapperTag): void {
  editAndSelect(`Embed in ${kindLabel(tag)}`, (storyboard) => embedInView(storyboard, ids, tag));
}

export function unembedSelection([id = '']: readonly string[]): void {
  editAndSelect('Unembed', (storyboard) => {
    const object = mustLocate(storyboard, id);
    return isController(object)
      ? unembedController(storyboard, containerToUnembed(storyboard, object.scene)!.id)
      : unembedView(storyboard, id);
  });
}
