import { describe, expect, test } from 'vitest';
import { mergeNotes } from '../../compare/merge/files/notes';
import { splitNotes } from '../../edit/project/refactor';
import { removeObject } from '../../edit/remove-object';
import { atMoment, startSession, withStep } from '../../play/session';
import { screenFor } from '../../play/setup';
import { hasContent } from '../../project/notes/notes-file';
import { notesOf, withNotes, withStoryboard } from '../../project/project';
import { cafe, MAIN, stamp } from '../testing/cafe';
import { commentsProblem, inOrder, isResolved } from './comment';
import {
  addComment,
  addReply,
  editMessage,
  removeMessage,
  restoreComment,
  setResolved,
} from './edits';
import { authorsOf, filterComments, listComments } from './list';
import { routeInWords, routeOf } from './route';

const on = (objectId) => ({ path: MAIN, objectId });
const texts = (listed) => listed.map(({ comment }) => comment.text);

function discussed() {
  let project = addComment(cafe(), on('menu'), 'Too plain', stamp('Design', 1));
  project = addComment(project, on('order'), ' Larger\n', stamp('QA', 2));
  project = addComment(project, on('pay'), 'Push instead?', stamp('Design', 3));
  project = addComment(project, on('receipt'), 'No way back', stamp('QA', 4));
  const [first, second] = listComments(project);
  project = addReply(project, first, 'Agreed', stamp('Product', 5));
  return setResolved(project, second, true, stamp('Design', 6));
}

describe('comments', () => {
  test('are pinned to a scene, a view or a segue, and leave the storyboard alone', () => {
    const before = cafe();
    expect(addComment(before, on('menu'), 'Hello', stamp('QA')).storyboards).toBe(
      before.storyboards,
    );
    expect(listComments(discussed()).map(({ place }) => place)).toEqual([
      'Café',
      'Order in Café',
      'Present Modally “pay” to Receipt, from Café',
      'Receipt',
    ]);
  });

  test('need text and an object', () => {
    expect(() => addComment(cafe(), on('menu'), ' \n', stamp('QA'))).toThrow('needs some text');
    expect(() => addComment(cafe(), on('gone'), 'Hello', stamp('QA'))).toThrow(
      'no object with the id "gone"',
    );
  });

  test('are filtered by status, author, scene and words', () => {
    const all = listComments(discussed());
    expect(texts(filterComments(all, { status: 'open' }))).toEqual([
      'Too plain',
      'Push instead?',
      'No way back',
    ]);
    expect(texts(filterComments(all, { status: 'resolved' }))).toEqual(['Larger']);
    expect(texts(filterComments(all, { status: 'all', author: 'Product' }))).toEqual(['Too plain']);
    expect(
      texts(filterComments(all, { status: 'all', scene: { path: MAIN, id: 'receipt-scene' } })),
    ).toEqual(['No way back']);
    expect(texts(filterComments(all, { status: 'all', query: 'AGREED' }))).toEqual(['Too plain']);
    expect(authorsOf(all)).toEqual(['Design', 'Product', 'QA']);
  });

  test('outlive their object, under its last name', () => {
    const project = discussed();
    const edited = withStoryboard(
      project,
      MAIN,
      removeObject(project.storyboards.get(MAIN), 'order'),
    );
    const orphans = filterComments(listComments(edited), { status: 'deleted' });
    expect(orphans.map(({ place }) => place)).toEqual([
      'Order in Café',
      'Present Modally “pay” to Receipt, from Café',
    ]);
  });

  test('keep their order when a clock is behind', () => {
    let project = discussed();
    const [first, second] = listComments(project);
    project = addReply(project, first, 'Me too', stamp('QA', -60));
    project = setResolved(project, second, false, stamp('QA', -60));
    const [replied, reopened] = listComments(project).map(({ comment }) => comment);
    expect(inOrder(replied.replies).map(([, { text }]) => text)).toEqual(['Agreed', 'Me too']);
    expect(isResolved(reopened)).toBe(false);
    expect(reopened.status.changedAt > second.comment.status.changedAt).toBe(true);
  });

  test('can be reworded, deleted and restored', () => {
    const before = discussed();
    const [first] = listComments(before);
    const reply = { ...first, replyId: Object.keys(first.comment.replies)[0] };
    expect(
      listComments(editMessage(before, reply, 'Not sure', stamp('Product', 9)))[0].comment.replies[
        reply.replyId
      ],
    ).toMatchObject({
      text: 'Not sure',
      editedAt: '2026-03-02T09:09:00.000Z',
    });
    expect(listComments(removeMessage(before, reply))[0].comment.replies).toBeUndefined();
    for (const key of [first, reply])
      expect(restoreComment(removeMessage(before, key), before, key).notes).toEqual(before.notes);
  });

  test('leave no trace in the notes once the last is deleted', () => {
    const project = addComment(
      withNotes(cafe(), MAIN, { version: 1 }),
      on('menu'),
      'Hello',
      stamp('QA'),
    );
    expect(hasContent(notesOf(removeMessage(project, listComments(project)[0]), MAIN))).toBe(false);
  });

  test('that are damaged are reported, and never overwritten', () => {
    const project = withNotes(cafe(), MAIN, {
      version: 1,
      review: { comments: { one: { author: 7 } } },
    });
    expect(commentsProblem(project, MAIN)).toBe(
      'The notes file is damaged at review.comments.one.author.',
    );
    expect(() => addComment(project, on('menu'), 'Hello', stamp('QA'))).toThrow('Repair it');
  });

  test('from two git branches merge without a conflict', () => {
    const base = discussed();
    const [ours, theirs] = ['Ours', 'Theirs'].map((text) =>
      addReply(
        addComment(base, on('menu'), text, stamp(text, 9)),
        listComments(base)[0],
        text,
        stamp(text, 9),
      ),
    );
    const merged = mergeNotes({
      base: notesOf(base, MAIN),
      ours: notesOf(ours, MAIN),
      theirs: notesOf(theirs, MAIN),
    });
    const listed = listComments(withNotes(base, MAIN, merged.ours));
    expect([merged.conflicts, listed.length, inOrder(listed[0].comment.replies).length]).toEqual([
      [],
      6,
      3,
    ]);
  });

  test('go along when their scene moves to another storyboard', () => {
    const { moved } = splitNotes(notesOf(discussed(), MAIN), (id) =>
      id === 'receipt' ? 'moved' : undefined,
    );
    expect(texts(listComments(withNotes(cafe(), MAIN, moved)))).toEqual(['No way back']);
  });
});

describe('a route', () => {
  const project = cafe();
  const launched = startSession({
    project,
    file: MAIN,
    screen: screenFor(project.storyboards.get(MAIN), { device: 'retina6_12' }),
  });
  const session = withStep(withStep(launched, { set: 'pin', value: '1234' }), {
    tap: 'order',
    caption: 'Order.',
  });

  test('has the steps, the device and the appearance, but no password', () => {
    const route = routeOf(session, MAIN, 'dark');
    expect(route).toEqual({
      device: 'retina6_12',
      orientation: 'portrait',
      appearance: 'dark',
      steps: [{ set: 'pin', value: '••••' }, { tap: 'order' }],
    });
    expect(routeInWords(project, MAIN, route)).toEqual(['Type in PIN', 'Tap Order']);
  });

  test('ends at the moment on screen, and names the storyboard that was launched', () => {
    expect(routeOf(atMoment(session, 0), 'Other.storyboard', undefined)).toMatchObject({
      storyboard: 'Main',
      steps: [],
    });
  });
});
