import { controller } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './orphaned-notes';

const scenes = [controller('home')];
const startingAt = (start: string) =>
  JSON.stringify({ version: 1, play: { flows: [{ name: 'Launch', start, steps: [] }] } });

testRule(rule, {
  valid: {
    "a storyboard's own notes": { scenes, files: { '.sceneway/Main.json': startingAt('home') } },
    'a file with nothing in it': { scenes, files: { '.sceneway/Old.json': '{ "version": 1 }' } },
  },
  invalid: {
    'the notes of a storyboard that was renamed and moved': {
      scenes,
      files: { 'App/.sceneway/Old.json': startingAt('home') },
      finds: ['no object'],
      at: 'App/.sceneway/Old.json:1',
      message: 'no Old.storyboard. They fit Main.storyboard: move them to .sceneway/Main.json.',
      fix: 'Move the Notes',
    },
    'notes that would replace others': {
      scenes,
      files: {
        '.sceneway/Old.json': startingAt('home'),
        '.sceneway/Main.json': startingAt('home'),
      },
      finds: ['no object'],
      at: '.sceneway/Old.json:1',
    },
    'the notes of a storyboard that was deleted': {
      scenes,
      files: { '.sceneway/Old.json': startingAt('gone') },
      finds: ['no object'],
      at: '.sceneway/Old.json:1',
      message: 'or delete them',
    },
  },
});
