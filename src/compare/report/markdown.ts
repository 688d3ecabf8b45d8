import type { StoryboardDiff } from '../diff';
import { summarizeChanges, summarizeFolded } from './summary';

/** A comment for a pull request. */
export function diffToMarkdown(diff: StoryboardDiff, title: string): string {
  const folded = summarizeFolded(diff);
  const blocks = [
    `### ${escapeMarkdown(title)}`,
    `${summarizeChanges(diff)}.`,
    ...diff.scenes.flatMap(({ name, status, changes }) => [
      `#### ${escapeMarkdown(name)}${status === 'changed' ? '' : ` (${status})`}`,
      changes.map(({ text }) => `- ${escapeMarkdown(text)}`).join('\n'),
    ]),
    ...(folded ? [`_${folded}._`] : []),
  ];
  return `${blocks.join('\n\n')}\n`;
}

/** An invisible joiner keeps "@name" and "#12" from becoming a mention and a link on GitHub. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .replace(/[\\`*_[\]<>|~&#$]/g, '\\$&')
    .replace(/@|#(?=\d+\b)|:(?=\/\/)/g, '$&\u2060');
}
