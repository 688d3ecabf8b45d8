import { ChevronLeft, X } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';
import { describeStep } from '../../../../src/play';
import type { Player } from '../../../device/player';
import { Button, IconButton } from '../../../ui/controls/Button';
import { useHighlight } from './hooks/use-highlight';
import type { Tour } from './hooks/use-review-run';

const REPLAY_PAUSE_MS = 900;

interface TourBarProps {
  readonly tour: Tour;
  readonly player: Player;
  readonly onEnd: () => void;
}

/** Describes the tour's next step and outlines its view. A replay advances by itself. */
export function TourBar({ tour, player, onEnd }: TourBarProps): ReactElement {
  const { at, moments, setup } = player.session;
  const next = tour.steps[at];
  const isAtEnd = at === moments.length - 1;
  const [isPaused, setIsPaused] = useState(tour.kind === 'flow');
  useHighlight('ring', [next && ('tap' in next ? next.tap : 'set' in next ? next.set : undefined)]);

  const advance = useEffectEvent(() => player.goTo(at + 1));
  useEffect(() => {
    if (isPaused || isAtEnd) return undefined;
    const timer = setTimeout(() => advance(), REPLAY_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [isPaused, isAtEnd, at]);

  const goTo = (index: number): void => {
    setIsPaused(true);
    player.goTo(index);
  };
  return (
    <section className="review-tour floating" aria-label="Tour">
      <div className="row">
        <h2 className="truncate">{tour.title}</h2>
        <span className="grow muted">{next && `${at + 1} of ${tour.steps.length}`}</span>
        <IconButton icon={X} label="Leave the tour" onClick={onEnd} />
      </div>
      <div className="row">
        <p className="grow" dir="auto" aria-live="polite">
          {next ? (next.caption ?? describeStep(setup.project, setup.file, next)) : tour.closing}
        </p>
        <IconButton
          icon={ChevronLeft}
          label="Previous"
          disabled={at === 0}
          onClick={() => goTo(at - 1)}
        />
        <Button variant="primary" onClick={() => (isAtEnd ? onEnd() : goTo(at + 1))}>
          {isAtEnd ? 'Finish' : 'Next'}
        </Button>
      </div>
    </section>
  );
}
