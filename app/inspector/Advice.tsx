import type { ReactElement } from 'react';
import { embedInController } from '../../src/edit/embed/embed-controller';
import { sceneLackingNavigation } from '../../src/edit/embed/missing-navigation';
import { screenshotOf } from '../../src/edit/screenshots';
import type { Located } from '../../src/storyboard/scene';
import { runCommand } from '../commands/commands';
import { canAddScenes, isController } from '../editing/availability';
import { useStoryboard } from '../state/document';
import { editStoryboard } from '../state/history';
import { Button } from '../ui/Button';
import { Section } from '../ui/Section';

/** The next step, where someone who does not know Interface Builder would be stuck. */
export function Advice({ object }: { readonly object: Located }): ReactElement | null {
  const storyboard = useStoryboard();
  if (!canAddScenes()) return null;
  const screenshot = screenshotOf(object.scene);
  if (screenshot && (isController(object) || object.element === screenshot)) {
    return (
      <Section title="Screenshot">
        <p className="muted">A hotspot makes a part of the picture lead to another scene.</p>
        <Button onClick={() => void runCommand('draw-hotspot')}>Draw Hotspot</Button>
      </Section>
    );
  }
  const first = sceneLackingNavigation(storyboard, object)?.controller?.attributes.id;
  if (first === undefined) return null;
  const embed = (): boolean =>
    editStoryboard(
      'Embed in Navigation Controller',
      (current) => embedInController(current, [first], 'navigationController').storyboard,
    );
  return (
    <Section title="No Navigation Bar">
      <p className="muted">
        {object.element.tag === 'segue'
          ? 'The next scene cannot slide in, and gets no back button.'
          : 'This scene has no bar to show it in.'}
      </p>
      <Button onClick={embed}>Embed in Navigation Controller</Button>
    </Section>
  );
}
