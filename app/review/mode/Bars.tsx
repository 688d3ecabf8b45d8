import { ChevronDown, Map, Menu, MessageCirclePlus, Pointer, StepBack } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { RunControls } from '../../player/aids/RunControls';
import { flashHotspots } from '../../player/device/hotspots';
import type { Player } from '../../player/player';
import { Button, IconButton } from '../../ui/Button';
import { Segmented } from '../../ui/fields';
import type { View } from './use-address';

interface BarProps {
  readonly title: string;
  readonly player: Player;
  readonly view: View;
  readonly isCommenting: boolean;
  readonly onView: (view: View) => void;
  readonly onComment: () => void;
}

const VIEWS = [
  { value: 'player', label: 'Player' },
  { value: 'map', label: 'Map' },
];

/** The height of the bar under the app on a phone. */
export const PHONE_BAR_HEIGHT = 44;

interface TopBarProps extends BarProps {
  readonly deviceControls: ReactNode;
  readonly exit: ReactNode;
}

export function TopBar({
  title,
  player,
  view,
  onView,
  deviceControls,
  exit,
  ...comment
}: TopBarProps): ReactElement {
  return (
    <header className="review-top">
      <div className="row">
        <h1 className="truncate">{title}</h1>
        <Segmented
          label="View"
          value={view}
          choices={VIEWS}
          onChange={(chosen) => onView(chosen as View)}
        />
      </div>
      <div className="review-run row">
        {view === 'player' && (
          <>
            <RunControls player={player} />
            <HintButton />
          </>
        )}
        {deviceControls}
      </div>
      <div className="row">
        {exit}
        <CommentButton {...comment} />
      </div>
    </header>
  );
}

interface PhoneBarProps extends BarProps {
  readonly isMenuOpen: boolean;
  /** How many ways on no tap leads to. */
  readonly waysOn: number;
  readonly onMenu: () => void;
}

export function PhoneBar({
  title,
  player,
  view,
  onView,
  isMenuOpen,
  waysOn,
  onMenu,
  ...comment
}: PhoneBarProps): ReactElement {
  const { at } = player.session;
  return (
    <header className="review-phone-bar" style={{ height: PHONE_BAR_HEIGHT }}>
      <h1 className="visually-hidden">{title}</h1>
      <IconButton
        icon={StepBack}
        label="Step back"
        disabled={at === 0}
        onClick={() => player.goTo(at - 1)}
      />
      <HintButton isDisabled={view === 'map'} />
      <CommentButton {...comment} />
      <IconButton
        icon={Map}
        label="Map"
        aria-pressed={view === 'map'}
        onClick={() => onView(view === 'map' ? 'player' : 'map')}
      />
      <IconButton
        icon={isMenuOpen ? ChevronDown : Menu}
        label="Menu"
        aria-expanded={isMenuOpen}
        data-dot={(waysOn > 0 && !isMenuOpen) || undefined}
        onClick={onMenu}
      />
    </header>
  );
}

function HintButton({ isDisabled = false }: { readonly isDisabled?: boolean }): ReactElement {
  const flash = (): void =>
    document
      .querySelectorAll('[data-player] .play-screen')
      .forEach((screen) => flashHotspots(screen));
  return (
    <IconButton
      icon={Pointer}
      label="Show what can be tapped"
      disabled={isDisabled}
      onClick={flash}
    />
  );
}

function CommentButton({
  isCommenting,
  onComment,
}: Pick<BarProps, 'isCommenting' | 'onComment'>): ReactElement {
  return (
    <Button
      className="review-comment"
      variant="primary"
      icon={MessageCirclePlus}
      aria-expanded={isCommenting}
      onClick={onComment}
    >
      Comment
    </Button>
  );
}
