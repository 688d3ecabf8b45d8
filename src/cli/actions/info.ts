import { counted } from '../../base';
import {
  describeStoryboard,
  destinationScene,
  initialScene,
  platformOf,
  sceneName,
  scenesOf,
  segueKind,
  seguesOf,
  storyboardIdOf,
  type Scene,
  type Segue,
  type Storyboard,
} from '../../storyboard';
import { loadProjectAt } from '../load-project';
import { printable, toJson, type Terminal } from '../terminal';

export async function info(
  path: string,
  options: { json?: boolean },
  terminal: Terminal,
): Promise<void> {
  const { project, diskPath } = await loadProjectAt(path, terminal);
  const files = [...project.storyboards].map(([file, storyboard]) => ({
    file: diskPath(file),
    storyboard,
  }));
  if (!options.json) {
    terminal.write(files.map(({ file, storyboard }) => summary(file, storyboard)).join('\n'));
  } else if (project.isFolder) {
    terminal.write(
      toJson(files.map(({ file, storyboard }) => ({ file, ...describeStoryboard(storyboard) }))),
    );
  } else {
    terminal.write(toJson(describeStoryboard(files[0]!.storyboard)));
  }
}

function summary(file: string, storyboard: Storyboard): string {
  const scenes = scenesOf(storyboard);
  const counts = [counted(scenes.length, 'scene'), counted(seguesOf(storyboard).length, 'segue')];
  const lines = [
    `${file}: ${platformOf(storyboard)}, ${counts.join(', ')}`,
    ...scenes.flatMap((scene) => [
      sceneLine(storyboard, scene),
      ...scene.segues.map((segue) => segueLine(storyboard, segue)),
    ]),
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}

function sceneLine(storyboard: Storyboard, scene: Scene): string {
  const { id = scene.id, customClass } = scene.controller?.attributes ?? {};
  const storyboardId = storyboardIdOf(scene.controller);
  const facts = [
    customClass,
    storyboardId && `Storyboard ID "${storyboardId}"`,
    scene === initialScene(storyboard) && 'initial',
  ].filter(Boolean);
  return `  ${id}  ${sceneName(scene)}${facts.length > 0 ? ` (${facts.join(', ')})` : ''}`;
}

function segueLine(storyboard: Storyboard, segue: Segue): string {
  const destination = destinationScene(storyboard, segue);
  const target =
    segue.element.attributes.unwindAction ??
    (destination ? sceneName(destination) : `missing object ${segue.destination}`);
  const identifier = segue.identifier ? ` "${segue.identifier}"` : '';
  return `    ${segue.id}  ${segueKind(segue.kind).label}${identifier} -> ${target}`;
}
