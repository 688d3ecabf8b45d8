import { projectOf, type Project } from '../../project/project';
import { storyboardOf } from '../../testing/storyboards';

/** XML for scenes whose controller id is also their Storyboard ID and, with "VC", their class. */
export function controller(tag: string, id: string, inside = '', segues = '', attributes = '') {
  const own = `id="${id}" storyboardIdentifier="${id}" customClass="${id}VC" title="${id}"`;
  return `<${tag} ${own} ${attributes} sceneMemberID="viewController">${inside}
    <connections>${segues}</connections></${tag}><exit id="${id}-exit" sceneMemberID="exit"/>`;
}

export function scene(id: string, views = '', attributes = '', segues = '') {
  const view = `<view key="view" id="${id}-view"><subviews>${views}</subviews></view>`;
  return controller('viewController', id, view, segues, attributes);
}

/** The segue's id and identifier are both `name`. */
export function segue(name: string, kind: string, destination: string, attributes = '') {
  return `<segue id="${name}" identifier="${name}" kind="${kind}" destination="${destination}" ${attributes}/>`;
}

export function owner(tag: string, id: string, connections: string) {
  return `<${tag} id="${id}"><connections>${connections}</connections></${tag}>`;
}

/** A button `toB` with the segue `segueB`. */
export function button(kind: string, destination: string, attributes = '') {
  return owner(
    'button',
    `to${destination}`,
    segue(`segue${destination}`, kind, destination, attributes),
  );
}

/** A button `unwind` with the action `done:`. */
export function unwindButton(sceneId: string, action = 'done:') {
  return owner(
    'button',
    'unwind',
    segue('exit', 'unwind', `${sceneId}-exit`, `unwindAction="${action}"`),
  );
}

export function embed(child: string) {
  return owner('containerView', `holds${child}`, segue(`embed${child}`, 'embed', child));
}

export function relationship(name: string, child: string, attributes = '') {
  return segue(`has${child}`, 'relationship', child, `relationship="${name}" ${attributes}`);
}

export function navigation(id: string, root: string, attributes = '') {
  return controller(
    'navigationController',
    id,
    '',
    relationship('rootViewController', root, attributes),
  );
}

export function tabs(id: string, ...children: string[]) {
  const segues = children.map((child) => relationship('viewControllers', child));
  return controller('tabBarController', id, '', segues.join(''));
}

export function split(id: string, primary: string, detail: string) {
  const segues =
    relationship('masterViewController', primary) + relationship('detailViewController', detail);
  return controller('splitViewController', id, '', segues);
}

export function reference(id: string, attributes: string) {
  return `<viewControllerPlaceholder id="${id}" ${attributes} sceneMemberID="viewController"/>`;
}

export const MAIN = 'Main.storyboard';

/** The first scene is the initial one. */
export function storyboardWith(scenes: readonly string[], documentAttributes = '') {
  const initial = / id="([^"]+)"/.exec(scenes[0] ?? '')?.[1];
  return storyboardOf(scenes, `initialViewController="${initial}" ${documentAttributes}`);
}

export function projectWith(scenes: readonly string[], documentAttributes = ''): Project {
  return projectOf(MAIN, storyboardWith(scenes, documentAttributes));
}
