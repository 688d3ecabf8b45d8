import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateStoryboard } from './storyboards/generate';

export const FOLDER = join('.cache', 'bench');

const written = new Set<string>();

/** The path of a generated storyboard. */
export function storyboardOf(scenes: number): string {
  const path = join(FOLDER, `Scenes${scenes}.storyboard`);
  if (!written.has(path)) {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(path, generateStoryboard(scenes));
    written.add(path);
  }
  return path;
}
