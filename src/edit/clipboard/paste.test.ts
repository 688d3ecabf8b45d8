import { describe, expect, it } from 'vitest';
import { copyNotes } from './paste';

const copies = new Map([
  ['detail', 'detail2'],
  ['label', 'label2'],
]);

describe('copyNotes', () => {
  it('repeats the entries of originals, pointing at the copies', () => {
    const bindings = [{ view: 'label', ref: 'hike' }];
    const notes = { version: 1, data: { scenes: { detail: { bindings }, list: {} } } };
    expect(copyNotes(notes, copies).data).toEqual({
      scenes: {
        detail: { bindings },
        list: {},
        detail2: { bindings: [{ view: 'label2', ref: 'hike' }] },
      },
    });
  });

  it('leaves comments and flows alone', () => {
    const notes = {
      version: 1,
      review: { comments: { first: { objectId: 'label' } } },
      play: { flows: [{ start: 'detail', steps: [] }] },
    };
    expect(copyNotes(notes, copies)).toBe(notes);
  });
});
