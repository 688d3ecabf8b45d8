import { readFileSync } from 'node:fs';
import { connections, controller, documentOf, segue, swiftClass } from '../../lint/testing/markup';
import { parseNotes } from '../../project/notes/notes-file';
import { projectOf, withNotes, type Project } from '../../project/project';
import { parseStoryboard } from '../../storyboard/parse';
import { dataGraphOf, slotNamed } from '../graph';
import type { DataNotes } from '../model';

export const MAIN = 'Main.storyboard';
export const SAMPLES = ['trails', 'roastery'];

export function sampleProject(name: string): Project {
  const read = (file: string) => readFileSync(`public/samples/${name}/${file}`);
  return withNotes(
    projectOf(MAIN, parseStoryboard(read(MAIN))),
    MAIN,
    parseNotes(read('Main.notes.json')),
  );
}

export function projectWith(scenes: readonly string[], data?: DataNotes, attributes = ''): Project {
  const project = projectOf(MAIN, parseStoryboard(documentOf(scenes, attributes)));
  return data ? withNotes(project, MAIN, { version: 1, data }) : project;
}

/** The scene `a`, titled and classed `A`, with a show segue `a-b` to each `b`. */
export function scene(id: string, ...destinations: string[]) {
  return sceneWith(
    id,
    connections(
      ...destinations.map((to) => segue(`${id}-${to}`, 'show', to, `identifier="${to}"`)),
    ),
  );
}

export function sceneWith(id: string, content: string, tag?: string) {
  const name = id.charAt(0).toUpperCase() + id.slice(1);
  return controller(id, content, `title="${name}" ${swiftClass(name)}`, tag);
}

export function nodeOf(project: Project, id: string) {
  return dataGraphOf(project).nodeAt(MAIN, id)!;
}

export function slotOf(project: Project, id: string, name: string) {
  return slotNamed(nodeOf(project, id), name)!;
}
