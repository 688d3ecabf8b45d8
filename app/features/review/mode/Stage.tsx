import type { ReactElement } from 'react';
import { currentMoment } from '../../../../src/play/session';
import type { Target } from '../../../../src/review/comments/edits';
import { noticeOf } from '../../../device/aids/notice';
import { Device } from '../../../device/Device';
import type { Player } from '../../../device/player';
import type { Look } from '../../../device/stage';
import { PinLayer } from './PinLayer';

interface StageProps {
  readonly player: Player;
  readonly look: Look;
  readonly isBare: boolean;
  /** While this is given, a tap chooses what to comment on. */
  readonly onTarget: ((target: Target) => void) | undefined;
}

/** The device, and a word on why a tap did less than the real app would. */
export function Stage({ player, look, isBare, onTarget }: StageProps): ReactElement {
  const notice = !onTarget && noticeOf(player.session);
  return (
    <div className="review-stage">
      <Device player={player} look={look} isBare={isBare} />
      {onTarget && <PinLayer state={currentMoment(player.session).state} onTarget={onTarget} />}
      <div className="review-notice" role="status">
        {notice && (
          <p key={player.session.at} className="floating">
            {notice}
          </p>
        )}
      </div>
    </div>
  );
}
