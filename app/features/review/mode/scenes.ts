import { isStoryboardReference, type Scene } from '../../../../src/storyboard';

/** Whether the player can start at a scene. */
export function isPlayable({ controller }: Scene): boolean {
  return (
    controller?.attributes.id !== undefined &&
    controller.tag !== 'application' &&
    !isStoryboardReference(controller)
  );
}
