import { readFileSync } from 'node:fs';
import type { Project } from '../../project/project';
import type { Stamp } from '../comments/edits';
import { openEnvelope } from '../share/envelope';

export const MAIN = 'Main.storyboard';

/** Text that would break out of HTML, JSON, JavaScript or Markdown, were it not escaped. */
export const AWKWARD =
  '</script><!-- <img src=x> "a" \'b\' [c](d) `e` ${f} *g* _h_ &amp; \\ $& # |';

export function fixture(name: string): string {
  return readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');
}

/** Two scenes: the button `order` in `menu` presents `receipt`, by the segue `pay`. */
export function cafe(): Project {
  return openEnvelope(fixture('envelope-v1.json')).project;
}

export function stamp(author: string, minute = 0): Stamp {
  return { author, now: new Date(Date.UTC(2026, 2, 2, 9, minute)) };
}
