import { SquareTerminal } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { fileAppearance } from '../../../src/draw/options';
import type { Appearance } from '../../../src/draw/options';
import type { Size } from '../../../src/layout/geometry';
import { currentMoment } from '../../../src/play/session';
import { storyboardAt } from '../../../src/play/setup';
import { frontOf } from '../../../src/play/tree';
import { untappableSegues } from '../../../src/play/ways-on';
import type { Assets } from '../../../src/project/assets/assets';
import { addComment } from '../../../src/review/comments/edits';
import type { Target } from '../../../src/review/comments/edits';
import { openComments } from '../../../src/review/comments/list';
import { fileOfRoute, routeOf } from '../../../src/review/comments/route';
import { titleOf } from '../../../src/review/title';
import { scenesOf } from '../../../src/storyboard/scene';
import type { Scene } from '../../../src/storyboard/scene';
import { RunControls } from '../../player/aids/RunControls';
import { WaysOn } from '../../player/aids/WaysOn';
import type { Player } from '../../player/player';
import { Button } from '../../ui/Button';
import { toast } from '../../ui/toast';
import { stampNow } from '../comments/author';
import { CommentList } from '../comments/CommentList';
import type { CommentHost, CommentStore } from '../comments/host';
import { FlowMap } from '../map/FlowMap';
import { PHONE_BAR_HEIGHT, PhoneBar, TopBar } from './Bars';
import { DeviceControls } from './DeviceControls';
import { Internals } from './Internals';
import { SceneList, TourList } from './Lists';
import { NewComment } from './NewComment';
import { isPlayable } from './scenes';
import { SidePanel } from './SidePanel';
import type { Tab } from './SidePanel';
import { Stage } from './Stage';
import { TourBar } from './TourBar';
import { startFlow, useAddress } from './use-address';
import type { View } from './use-address';
import { useHighlight } from './use-highlight';
import { usePhone } from './use-phone';
import { useReviewRun } from './use-review-run';
import type { ReviewRun } from './use-review-run';
import './Review.css';

interface ReviewProps {
  readonly store: CommentStore;
  /** The storyboard to launch. */
  readonly path: string;
  readonly assets: Assets | undefined;
  /** A button that leads out of review mode. */
  readonly exit?: ReactNode;
  readonly underComments?: ReactNode;
}

/** Review mode: the player, a map, tours and comments, and nothing that edits a storyboard. */
export function Review(props: ReviewProps): ReactElement | undefined {
  const phone = usePhone();
  const room = useMemo(
    () => phone && { ...phone, height: phone.height - PHONE_BAR_HEIGHT },
    [phone],
  );
  const [view, setView] = useState<View>('player');
  const run = useReviewRun(props.store.project, props.path, room);
  useAddress(props.store.project, props.path, run, view, setView);
  return (
    run.player && (
      <Running {...props} run={run} player={run.player} room={room} view={view} setView={setView} />
    )
  );
}

interface RunningProps extends ReviewProps {
  readonly run: ReviewRun;
  readonly player: Player;
  /** What the app may fill, on a phone. */
  readonly room: Size | undefined;
  readonly view: View;
  readonly setView: (view: View) => void;
}

function Running({
  store,
  path,
  assets,
  exit,
  underComments,
  run,
  player,
  room,
  view,
  setView,
}: RunningProps): ReactElement {
  const { project } = store;
  const { session } = player;
  const { state } = currentMoment(session);
  const front = frontOf(state);
  const isPhone = room !== undefined;
  const [tab, setTab] = useState('Go to');
  const [isMenuOpen, setIsMenuOpen] = useState(false);
  const [showsInternals, setShowsInternals] = useState(false);
  const [target, setTarget] = useState<Target>();
  const [shownId, setShownId] = useState<string>();
  const [chosenAppearance, setAppearance] = useState<Appearance>();
  const appearance = chosenAppearance ?? fileAppearance(storyboardAt(project, session.setup.file));
  const look = useMemo(() => ({ appearance, assets }), [appearance, assets]);

  const open = openComments(project);
  const showsComments = tab === 'Comments' && (isMenuOpen || !isPhone);
  const pinned = open.filter((listed) =>
    state.alive.some(({ file, scene }) => file === listed.path && scene === listed.located?.scene),
  );
  useHighlight('pin', showsComments ? pinned.map(({ comment }) => comment.objectId) : []);
  useHighlight('ring', [target?.objectId ?? (showsComments ? shownId : undefined)]);

  /** On a phone, the menu makes way for what was chosen in it. */
  const watch = (): void => {
    setView('player');
    setIsMenuOpen(false);
  };
  const watched: Player = { ...player, act: (step) => (player.act(step), watch()) };
  const launch = (file: string, scene: Scene): void => {
    if (scene !== front?.scene) run.launch(file, scene.controller?.attributes.id);
    setView('player');
  };
  const openScene = (file: string, scene: Scene): void => {
    launch(file, scene);
    watch();
  };

  const beginComment = (): void => {
    const file = front?.scene ? front.file : session.setup.file;
    const objectId = (front?.scene ?? scenesOf(storyboardAt(project, file)).find(isPlayable))
      ?.controller?.attributes.id;
    if (objectId === undefined) toast('This storyboard has no scene to comment on.');
    else setTarget({ path: file, objectId });
  };
  const submitComment = (on: Target, text: string): boolean => {
    const route = view === 'player' ? routeOf(session, on.path, appearance) : undefined;
    if (!store.edit('Add Comment', (current) => addComment(current, on, text, stampNow(), route)))
      return false;
    setTarget(undefined);
    setTab('Comments');
    setIsMenuOpen(true);
    return true;
  };
  const host: CommentHost = {
    ...store,
    scene: front?.scene && { path: front.file, id: front.scene.id },
    show({ path: file, comment, located }) {
      setShownId(comment.objectId);
      if (located && isPlayable(located.scene)) launch(file, located.scene);
      else setView('map');
    },
    replay({ path: file, comment: { route, author, text, objectId } }) {
      run.startTour(
        {
          kind: 'replay',
          title: `How ${author} got there`,
          closing: text,
          file: fileOfRoute(project, file, route!),
        },
        route!,
      );
      setAppearance(route!.appearance);
      setShownId(objectId);
      watch();
    },
  };

  const deviceControls = (
    <DeviceControls
      run={run}
      setup={session.setup}
      room={room}
      appearance={appearance}
      onAppearance={setAppearance}
    />
  );
  const internalsButton = (
    <Button
      variant="quiet"
      className="review-developers"
      icon={SquareTerminal}
      aria-expanded={showsInternals}
      onClick={() => (setShowsInternals(!showsInternals), watch())}
    >
      Trace and console
    </Button>
  );
  const more = (
    <div className="review-more stack">
      <h2 className="truncate">{titleOf(project)}</h2>
      {deviceControls}
      <div className="row">
        <RunControls player={player} />
      </div>
      {internalsButton}
      {exit}
    </div>
  );
  const waysOn = untappableSegues(state).length;
  const tabs: Tab[] = [
    {
      title: 'Go to',
      count: waysOn,
      content: (
        <>
          <WaysOn player={watched} />
          {!isPhone && internalsButton}
        </>
      ),
    },
    { title: 'Scenes', content: <SceneList player={watched} onOpen={openScene} /> },
    {
      title: 'Tours',
      content: (
        <TourList player={player} onStart={(file, flow) => startFlow(run, file, flow) && watch()} />
      ),
    },
    {
      title: 'Comments',
      count: open.length,
      content: (
        <>
          <CommentList host={host} hint="Press Comment, then tap what it is about." />
          {underComments}
        </>
      ),
    },
    ...(isPhone ? [{ title: 'More', content: more }] : []),
  ];
  const bar = {
    title: titleOf(project),
    player,
    view,
    onView: setView,
    isCommenting: target !== undefined,
    onComment: () => !target && beginComment(),
  };
  const showsTabs = !isPhone || (isMenuOpen && !target);

  return (
    <div className="review" data-phone={isPhone || undefined}>
      {!isPhone && <TopBar {...bar} deviceControls={deviceControls} exit={exit} />}
      <div className="review-body">
        <main className="review-main">
          {view === 'player' ? (
            <Stage player={player} look={look} isBare={isPhone} onTarget={target && setTarget} />
          ) : (
            <FlowMap
              project={project}
              home={front?.file ?? path}
              look={look}
              frontId={front?.id}
              target={target}
              onOpen={openScene}
              onTarget={setTarget}
            />
          )}
          {run.tour && view === 'player' && !(isPhone && (target || isMenuOpen)) && (
            <TourBar key={run.tour.title} tour={run.tour} player={player} onEnd={run.endTour} />
          )}
          {showsInternals && <Internals onClose={() => setShowsInternals(false)} />}
        </main>
        {(showsTabs || target) && (
          <aside className="review-side" data-tabs={showsTabs || undefined}>
            {target && (
              <NewComment
                project={project}
                target={target}
                hint={
                  view === 'player'
                    ? 'Tap a view to pin the comment to it.'
                    : 'Tap a scene or a segue to pin the comment to it.'
                }
                takesFocus={!isPhone}
                onTarget={setTarget}
                onSubmit={(text) => submitComment(target, text)}
                onCancel={() => setTarget(undefined)}
              />
            )}
            {showsTabs && <SidePanel tabs={tabs} shown={tab} onShow={setTab} />}
          </aside>
        )}
      </div>
      {isPhone && (
        <PhoneBar
          {...bar}
          isMenuOpen={isMenuOpen}
          waysOn={waysOn}
          onMenu={() => setIsMenuOpen(!isMenuOpen)}
        />
      )}
    </div>
  );
}
