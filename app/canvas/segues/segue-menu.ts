import { create } from 'zustand';
import { addScene, freeCenter } from '../../../src/edit/add-scene';
import { libraryFor } from '../../../src/edit/library/items';
import { connectScenes } from '../../../src/edit/segues/connect-scenes';
import { unwindActionsOf } from '../../../src/edit/segues/exit';
import { segueChoices } from '../../../src/edit/segues/segue-choices';
import type { SegueChoice } from '../../../src/edit/segues/segue-choices';
import { groupBy } from '../../../src/storyboard/group-by';
import { sceneName } from '../../../src/storyboard/names';
import { objectName } from '../../../src/storyboard/object-name';
import type { Located, Scene } from '../../../src/storyboard/scene';
import type { Point } from '../../../src/storyboard/values';
import { openPointerMenu } from '../../commands/pointer-menu';
import { currentStoryboard } from '../../state/document';
import { editAndSelect } from '../../state/history';
import { segueIcon } from '../../ui/kind-icons';
import type { MenuEntry } from '../../ui/Menu';
import { toast } from '../../ui/toast';
import { focusCanvas, toFile } from '../camera';
import { clearFeedback } from '../canvas-state';

export type Destination = { readonly scene: Scene } | { readonly newSceneAt: Point } | 'exit';

const PLAIN_SCENE = 'viewController';
const OTHER_SCENES = ['tableViewController', 'collectionViewController', 'navigationController'];

/** The dialog that is open on the way to a segue, for the object that it starts at. */
export const useSegueDialog = create<{
  open?: { dialog: 'destination' | 'unwindAction'; source: Located } | undefined;
}>(() => ({}));

/** Offers the kinds of segue that are legal from a source to a destination. */
export function offerSegues(source: Located, destination: Destination, at: Point): void {
  const entries = entriesFor(source, destination);
  const close = (): void => {
    clearFeedback();
    if (!useSegueDialog.getState().open) focusCanvas();
  };
  if (entries.length > 0)
    return openPointerMenu({ label: 'Kind of segue', at, entries, onClose: close });
  queueMicrotask(close);
  const target =
    typeof destination === 'object' && 'scene' in destination
      ? sceneName(destination.scene)
      : 'a new scene';
  toast(`No kind of segue can lead from ${objectName(source)} to ${target}.`);
}

export function addUnwind({ element, scene }: Located, unwindAction: string): boolean {
  const segue = {
    source: element.attributes.id!,
    destination: scene.controller!.attributes.id!,
    kind: 'unwind',
    unwindAction,
  };
  return editAndSelect('Add Unwind', (storyboard) => connectScenes(storyboard, segue));
}

function entriesFor(source: Located, destination: Destination): MenuEntry[] {
  const storyboard = currentStoryboard()!;
  const sourceId = source.element.attributes.id!;
  if (destination === 'exit') return unwindEntries(source);
  if ('newSceneAt' in destination) return newSceneEntries(sourceId, toFile(destination.newSceneAt));
  const destinationId = destination.scene.controller?.attributes.id;
  if (destinationId === undefined) return [];
  return kindEntries(segueChoices(storyboard, sourceId, destinationId), (choice) =>
    editAndSelect('Add Segue', (current) =>
      connectScenes(current, { ...choice, source: sourceId, destination: destinationId }),
    ),
  );
}

function newSceneEntries(source: string, center: Point): MenuEntry[] {
  const storyboard = currentStoryboard()!;
  const library = libraryFor(storyboard);
  const choices = library.some(({ id }) => id === PLAIN_SCENE)
    ? segueChoices(storyboard, source)
    : [];
  const entriesMaking = (itemId: string): MenuEntry[] =>
    kindEntries(choices, (choice) =>
      editAndSelect('Add Scene and Segue', (current) => {
        const scene = addScene(current, itemId, freeCenter(current, center));
        return {
          ...connectScenes(scene.storyboard, { ...choice, source, destination: scene.id }),
          id: scene.id,
        };
      }),
    );
  if (choices.length === 0) return [];
  return [
    ...entriesMaking(PLAIN_SCENE),
    'separator',
    { heading: 'To another kind of scene' },
    ...library
      .filter(({ id }) => OTHER_SCENES.includes(id))
      .map(({ id, label }) => ({ label, entries: entriesMaking(id) })),
  ];
}

function unwindEntries(source: Located): MenuEntry[] {
  return [
    { heading: 'Go back to the scene that has the action' },
    ...unwindActionsOf(currentStoryboard()!).map((action) => ({
      label: action,
      icon: segueIcon('unwind'),
      onSelect: () => addUnwind(source, action),
    })),
    {
      label: 'New Action…',
      onSelect: () => useSegueDialog.setState({ open: { dialog: 'unwindAction', source } }),
    },
  ];
}

/** Each hint is given once, where its kind first comes up. */
function kindEntries(
  choices: readonly SegueChoice[],
  choose: (choice: SegueChoice) => void,
): MenuEntry[] {
  return [...groupBy(choices, (choice) => choice.group)].flatMap(
    ([heading, members], groupIndex) => [
      { heading },
      ...members.map((choice) => ({
        label: choice.label,
        hint: groupIndex === 0 ? choice.hint : undefined,
        icon: segueIcon(choice.kind),
        onSelect: () => choose(choice),
      })),
    ],
  );
}
