import { marked } from 'marked';
import { expect, test } from 'vitest';
import { setAttribute } from '../../edit/set-attribute';
import { projectOf } from '../../project/project';
import { AWKWARD, cafe, fixture, MAIN, stamp } from '../testing/cafe';
import { parseCommentFile } from './comment-file';
import { addComment } from './edits';
import { importComments } from './import';
import { listComments } from './list';
import { commentsToMarkdown } from './markdown';

const markdownOf = (project) => commentsToMarkdown(project, listComments(project));

test('comments become a document with their replies, status and steps', () => {
  const { project } = importComments(cafe(), parseCommentFile(fixture('comments-v1.json')));
  expect(markdownOf(project).trimEnd().split('\n\n')).toEqual([
    '# Comments on Café',
    '2 comments, 1 open.',
    '## Main.storyboard',
    '### Order in Café (resolved)',
    '**Design** on 2026-03-02:',
    '> Make it larger.',
    '**iOS team** on 2026-03-03:',
    '> Done.',
    '### Receipt',
    '**QA** on 2026-03-02:',
    '> No way back from here.',
    'Steps: Tap Order',
  ]);
});

test('a Markdown parser finds only text in what users wrote', () => {
  const lines = [
    AWKWARD,
    '# heading',
    '- item',
    '+ item',
    '1. item',
    '2) item',
    '===',
    '---',
    '```',
    '> quote',
    '[a]: b',
    'end\\',
  ];
  const path = '`[a]` *b* <c>.storyboard';
  const named = projectOf(
    path,
    setAttribute(cafe().storyboards.get(MAIN), 'menu', 'title', `${AWKWARD}\n- item`),
  );
  const project = addComment(
    named,
    { path, objectId: 'menu' },
    [...lines, '', '    code'].join('\n'),
    stamp(AWKWARD),
  );

  const html = marked.parse(markdownOf(project));
  expect(new Set(html.match(/(?<=<)\w+/g))).toEqual(
    new Set(['h1', 'h2', 'h3', 'p', 'strong', 'blockquote', 'br']),
  );
  const entities = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };
  const shown = html
    .replace(/<br>/g, '\n')
    .replace(/<[^>]+>|\u2060/g, '')
    .replace(/&(\w+|#39);/g, (_, name) => entities[name]);
  for (const text of [path, `${AWKWARD} - item`, `${AWKWARD} on 2026`, `${lines.join('\n')}\ncode`])
    expect(shown).toContain(text);
});
