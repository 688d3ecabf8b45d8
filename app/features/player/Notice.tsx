import type { ReactElement } from 'react';
import { latestUnwind } from '../../../src/play/queries/latest-unwind';
import { noticeOf } from '../../device/aids/notice';
import type { Player } from '../../device/player';
import { TakerChoice } from './stand-ins/TakerChoice';

/** A line under the device. When an unwind was guessed or went nowhere, it can be changed here. */
export function Notice({ player }: { readonly player: Player }): ReactElement {
  const unwind = latestUnwind(player.session);
  const guessed = unwind?.evidence === 'guess' && unwind.taker;
  const isOpenToChange = unwind && (guessed || !unwind.taker || unwind.evidence === 'choice');
  const text =
    noticeOf(player.session) ??
    (guessed ? `A guess: the storyboard does not say who takes ${unwind.selector}` : undefined);
  return (
    <div className="player-notice" role="status">
      {text !== undefined && (
        <div className="floating stack">
          <p>{text}</p>
          {isOpenToChange && (
            <TakerChoice file={unwind.file} selector={unwind.selector} plan={unwind} />
          )}
        </div>
      )}
    </div>
  );
}
