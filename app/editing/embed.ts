import { containerToUnembed } from '../../src/edit/embed/can-embed';
import { embedInController, unembedController } from '../../src/edit/embed/embed-controller';
import type { ContainerTag } from '../../src/edit/embed/embed-controller';
import { embedInView, unembedView } from '../../src/edit/embed/embed-views';
import type { WrapperTag } from '../../src/edit/embed/embed-views';
import { kindLabel } from '../../src/storyboard/catalog';
import { isController } from '../../src/storyboard/locate';
import { editAndSelect } from '../state/history';
import { currentSelection, selectedObjects } from '../state/selection';

export function embedScenes(tag: ContainerTag): void {
  editAndSelect(`Embed in ${kindLabel(tag)}`, (storyboard) =>
    embedInController(storyboard, currentSelection(), tag),
  );
}

export function embedViews(tag: WrapperTag): void {
  editAndSelect(`Embed in ${kindLabel(tag)}`, (storyboard) =>
    embedInView(storyboard, currentSelection(), tag),
  );
}

export function unembedSelection(): void {
  const object = selectedObjects()[0]!;
  editAndSelect('Unembed', (storyboard) =>
    isController(object)
      ? unembedController(storyboard, containerToUnembed(storyboard, object.scene)!.id)
      : unembedView(storyboard, currentSelection()[0]!),
  );
}
