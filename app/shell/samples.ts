import type { Notes } from '../../src/project/notes';
import { projectOf, withNotes } from '../../src/project/project';
import type { Project } from '../../src/project/project';
import { parseStoryboard } from '../../src/storyboard/parse';

export interface Sample {
  readonly folder: string;
  readonly name: string;
  readonly summary: string;
  readonly hasNotes: boolean;
}

export const SAMPLES: readonly Sample[] = [
  {
    folder: 'trails',
    name: 'Trails',
    summary: 'A hiking log: tabs, a list, a modal form, a picker and the way back.',
    hasNotes: false,
  },
];

const PATH = 'Main.storyboard';

export async function loadSample({ folder, name, hasNotes }: Sample): Promise<Project> {
  const storyboard = await fetchText(`samples/${folder}/${PATH}`);
  const project = { ...projectOf(PATH, parseStoryboard(storyboard)), name };
  if (!hasNotes) return project;
  // Not in `.sceneway/`, because many static hosts do not serve dot folders.
  const notes = await fetchText(`samples/${folder}/Main.notes.json`);
  return withNotes(project, PATH, JSON.parse(notes) as Notes);
}

async function fetchText(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be loaded (${response.status}).`);
  return response.text();
}
