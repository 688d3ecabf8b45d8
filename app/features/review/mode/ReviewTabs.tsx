import { SquareTerminal } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { untappableSegues } from '../../../../src/play/queries/ways-on';
import { currentMoment } from '../../../../src/play/session';
import type { Step } from '../../../../src/play/steps/step';
import { openComments } from '../../../../src/review/comments/list';
import { titleOf } from '../../../../src/review/title';
import type { Scene } from '../../../../src/storyboard/scene';
import { RunControls } from '../../../device/aids/RunControls';
import { WaysOn } from '../../../device/aids/WaysOn';
import { Button } from '../../../ui/Button';
import { CommentList } from '../comments/CommentList';
import type { CommentHost } from '../comments/host';
import { DeviceControls } from './DeviceControls';
import { startFlow } from './hooks/use-address';
import type { Reviewing } from './hooks/use-reviewing';
import { SceneList, TourList } from './Lists';
import { Tabs } from './Tabs';
import type { Tab } from './Tabs';

interface ReviewTabsProps {
  readonly reviewing: Reviewing;
  readonly host: CommentHost;
  readonly exit: ReactNode;
  readonly underComments: ReactNode;
  readonly onInternals: () => void;
}

/** The lists beside the device. On a phone they are the menu, and take in what its bar has no room for. */
export function ReviewTabs({
  reviewing,
  host,
  exit,
  underComments,
  onInternals,
}: ReviewTabsProps): ReactElement {
  const { run, player, isPhone, watch } = reviewing;
  const act = (step: Step): void => {
    player.act(step);
    watch();
  };
  const open = (file: string, scene: Scene): void => {
    reviewing.jumpTo(file, scene);
    watch();
  };
  const internals = (
    <Button
      variant="quiet"
      className="review-developers"
      icon={SquareTerminal}
      onClick={onInternals}
    >
      Trace and console
    </Button>
  );
  const more = (
    <div className="review-more stack">
      <h2 className="truncate">{titleOf(host.project)}</h2>
      <DeviceControls reviewing={reviewing} />
      <div className="row">
        <RunControls player={player} />
      </div>
      {internals}
      {exit}
    </div>
  );
  const tabs: Tab[] = [
    {
      title: 'Go to',
      count: untappableSegues(currentMoment(player.session).state).length,
      content: (
        <>
          <WaysOn player={{ ...player, act }} />
          {!isPhone && internals}
        </>
      ),
    },
    { title: 'Scenes', content: <SceneList player={{ ...player, act }} onOpen={open} /> },
    {
      title: 'Tours',
      content: (
        <TourList player={player} onStart={(file, flow) => startFlow(run, file, flow) && watch()} />
      ),
    },
    {
      title: 'Comments',
      count: openComments(host.project).length,
      content: (
        <>
          <CommentList host={host} hint="Press Comment, then tap what it is about." />
          {underComments}
        </>
      ),
    },
    ...(isPhone ? [{ title: 'More', content: more }] : []),
  ];
  return <Tabs tabs={tabs} shown={reviewing.tab} onShow={reviewing.showTab} />;
}
