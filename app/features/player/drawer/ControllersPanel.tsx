import { createElement, type ReactElement } from 'react';
import {
  attributeOf,
  currentMoment,
  frontOf,
  type LiveController,
  type Session,
} from '../../../../src/play';
import { useSessionStore } from '../../../device/player';
import { showStoryboard } from '../../../state/document';
import { reveal } from '../../../state/selection';
import { kindIcon } from '../../../ui/kind-icons';
import '../../../device/trace/drawer.css';

export default function ControllersPanel(): ReactElement | null {
  const { session } = useSessionStore();
  if (!session) return null;
  const { windows, variables } = currentMoment(session).state;
  const loose = [...variables].filter(
    ([, held]) => !held.parent && !held.presenter && !windows.includes(held),
  );
  return (
    <ul className="controllers" aria-label="Live controllers">
      {windows.map((root) => (
        <Branch key={root.key} session={session} controller={root} />
      ))}
      {loose.map(([name, held]) => (
        <Branch key={name} session={session} controller={held} place={`let ${name}`} />
      ))}
    </ul>
  );
}

interface BranchProps {
  readonly session: Session;
  readonly controller: LiveController;
  /** Its role in its parent or presenter. */
  readonly place?: string | undefined;
}

function Branch({ session, controller, place }: BranchProps): ReactElement {
  const { state } = currentMoment(session);
  const { id, file, name, scene, kind, children, presented, retainedDetail, isVisible, isLoaded } =
    controller;
  const icon = kindIcon(scene?.controller?.tag ?? 'navigationController');
  const holdings = session.setup.extension?.holdings(state.data, controller) ?? [];
  const isFront = controller === frontOf(state);
  const status = isFront
    ? 'in front'
    : isVisible
      ? undefined
      : isLoaded
        ? 'off screen'
        : 'view not loaded';
  const show = (): void => {
    showStoryboard(file);
    if (id !== undefined) reveal([id], true);
  };
  return (
    <li>
      <button type="button" className="list-row" aria-current={isFront} onClick={show}>
        {createElement(icon, { size: 15, className: 'muted', 'aria-hidden': true })}
        <span className={isVisible ? '' : 'muted'}>{name}</span>
        <code className="truncate muted">{attributeOf(controller, 'customClass')}</code>
        {[place, status].map((tag) => tag && <small key={tag}>{tag}</small>)}
      </button>
      {holdings.map((held) => (
        <code key={held.name} className="controller-holding truncate" title={held.value}>
          {held.name} = {held.value}
        </code>
      ))}
      <ul>
        {children.map((child) => (
          <Branch
            key={child.key}
            session={session}
            controller={child}
            place={kind === 'content' ? 'embedded' : undefined}
          />
        ))}
        {retainedDetail && !retainedDetail.parent && (
          <Branch session={session} controller={retainedDetail} place="retained" />
        )}
        {presented && (
          <Branch
            session={session}
            controller={presented}
            place={`presented, ${presented.presentation?.style}`}
          />
        )}
      </ul>
    </li>
  );
}
