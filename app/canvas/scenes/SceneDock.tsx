import { createElement } from 'react';
import type { ReactNode } from 'react';
import { memoize } from '../../../src/storyboard/memoize';
import { objectName } from '../../../src/storyboard/object-name';
import type { Located, Scene } from '../../../src/storyboard/scene';
import { useShallow } from 'zustand/react/shallow';
import { storyboardIn, useDocument } from '../../state/document';
import { kindIcon } from '../../ui/kind-icons';
import { linkOf } from '../graph';
import { SegueBadge } from '../segues/SegueBadge';

/** Under a scene: its gesture recognisers and other loose objects, and its Exit with the unwinds. */
export function SceneDock({
  scene,
  isNamed,
}: {
  readonly scene: Scene;
  readonly isNamed: boolean;
}): ReactNode {
  const arrowless = useDocument(
    useShallow((document) =>
      scene.segues.filter((segue) => !linkOf(storyboardIn(document), segue)),
    ),
  );
  const objects = isNamed ? looseObjects(scene) : [];
  if (arrowless.length + objects.length === 0) return null;
  return (
    <div className="scene-dock">
      {arrowless.length > 0 && (
        <div className="scene-exit">
          {arrowless.some(({ kind }) => kind === 'unwind') && (
            <span className="scene-exit-name">Exit</span>
          )}
          {arrowless.map((segue) => (
            <SegueBadge key={segue.id} id={segue.id} detail={isNamed ? 'brief' : undefined} />
          ))}
        </div>
      )}
      {objects.map((located) => (
        <DockObject key={located.element.attributes.id} located={located} />
      ))}
    </div>
  );
}

function DockObject({ located }: { readonly located: Located }): ReactNode {
  const id = located.element.attributes.id!;
  const isSelected = useDocument(({ selection }) => selection.includes(id));
  const name = objectName(located);
  return (
    <button
      type="button"
      className="scene-dock-object"
      data-dock-object={id}
      tabIndex={-1}
      aria-label={name}
      title={name}
      aria-pressed={isSelected}
    >
      {createElement(kindIcon(located.element.tag), { size: 13, 'aria-hidden': true })}
    </button>
  );
}

const looseObjects = memoize((scene: Scene): Located[] =>
  scene.topLevelObjects
    .filter(
      ({ tag, attributes }) => !attributes.sceneMemberID && tag !== 'exit' && tag !== 'placeholder',
    )
    .filter((object) => object !== scene.controller)
    .flatMap((object) => scene.objects.get(object.attributes.id ?? '') ?? []),
);
