import { useRef } from 'react';
import type { CSSProperties, MouseEvent, ReactElement } from 'react';
import { fileAppearance } from '../../src/draw/options';
import { currentMoment } from '../../src/play/session';
import { storyboardAt } from '../../src/play/setup';
import { frontOf } from '../../src/play/tree';
import { prefersReducedMotion } from '../ui/motion';
import { useSize } from '../ui/use-size';
import { CrashScreen } from './CrashScreen';
import type { ShowObject } from './CrashScreen';
import { Desktop, desktopSize } from './Desktop';
import { flashHotspots } from './hotspots';
import type { Player } from './player';
import { Screen } from './Screen';
import type { Look, Stage } from './stage';
import { useKeptFocus } from './use-kept-focus';
import './Device.css';
import './layers.css';

interface DeviceProps {
  readonly player: Player;
  readonly look: Look;
  /** Leaves out the bezel, for a page that is itself on a phone. */
  readonly isBare?: boolean;
  /** Gives the crash screen its link to the object at fault. */
  readonly onShowObject?: ShowObject;
}

const BEZEL = { iphone: 12, ipad: 22, watch: 14, tv: 14, mac: 0 };

/** The running app in its device, scaled to fit the box that it is given. */
export function Device({ player, look, isBare = false, onShowObject }: DeviceProps): ReactElement {
  const { setup, isAnimated } = player.session;
  const { state, crash } = currentMoment(player.session);
  const { device, safeArea } = setup.screen;
  const host = useRef<HTMLDivElement>(null);
  const available = useSize(host);
  const onFocus = useKeptFocus(host);

  const appearance = look.appearance ?? fileAppearance(storyboardAt(setup.project, setup.file));
  const stage: Stage = {
    setup,
    state,
    look: { appearance, assets: look.assets, language: look.language },
    isAnimated: isAnimated && !prefersReducedMotion(),
    act: player.act,
  };

  const { width, height } = device.family === 'mac' ? desktopSize(setup, state) : setup.screen;
  const bezel = isBare ? 0 : BEZEL[device.family];
  const radius = isBare ? 0 : device.cornerRadius;
  const mostScale = device.family === 'watch' || isBare ? 1.5 : 1;
  const scale = Math.min(
    mostScale,
    available.width / (width + 2 * bezel),
    available.height / (height + 2 * bezel),
  );
  const [root] = state.windows;
  const front = frontOf(state);
  const onTap = ({ target }: MouseEvent): void => {
    if (!(target as Element).closest('button')) flashHotspots(target as Element);
  };
  return (
    <div
      ref={host}
      className="play-device"
      role="group"
      aria-label={`Device showing ${front?.name ?? 'nothing'}`}
      tabIndex={-1}
      data-player
      data-front={front?.id ?? ''}
      onFocus={onFocus}
    >
      <div
        className="play-bezel"
        data-bare={bezel === 0 || undefined}
        style={{ scale, padding: bezel, borderRadius: radius + bezel * (radius > 0 ? 1 : 2) }}
      >
        <div
          className="play-screen"
          role="presentation"
          data-appearance={appearance}
          data-still={!stage.isAnimated || undefined}
          style={
            {
              width,
              height,
              borderRadius: radius,
              '--screen-height': `${height}px`,
            } as CSSProperties
          }
          onClick={onTap}
        >
          {device.family === 'mac' ? (
            <Desktop stage={stage} size={{ width, height }} />
          ) : (
            root && (
              <Screen
                stage={stage}
                controller={root}
                room={{ size: { width, height }, safeArea }}
              />
            )
          )}
        </div>
      </div>
      {crash && <CrashScreen crash={crash} player={player} onShowObject={onShowObject} />}
    </div>
  );
}
