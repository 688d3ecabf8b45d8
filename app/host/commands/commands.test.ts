import { afterAll, afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { projectOf } from '../../../src/project';
import { storyboardOf } from '../../../src/testing/storyboards';
import { closeProject, openProject } from '../../state/document';
import { select } from '../../state/selection';
import { useToasts } from '../../ui/notices/toast';
import { onSelection, registerCommands, runCommand } from './commands';

vi.stubGlobal('navigator', { userAgent: 'Linux' });
const { contextMenuEntries, mainMenuEntries } = await import('./menus');
const { closePointerMenu, openPointerMenu, usePointerMenu } = await import('./pointer-menu');
const { listenForShortcuts } = await import('./shortcuts');

const STORYBOARD = storyboardOf(['<viewController id="a"/>', '<viewController id="b"/>']);

const ran: string[] = [];
const never = () => false;
const command = (id: string, group: string, rest = {}) => ({
  id,
  label: id,
  group,
  run: () => ran.push(id),
  ...rest,
});

registerCommands([
  command('unlisted', 'Edit', { shortcut: '?' }),
  command('paste', 'Edit', { inContextMenu: true, isAvailable: never, shortcut: 'Delete' }),
  command('delete', 'Edit', { inContextMenu: true, shortcut: ['Backspace', 'Delete'] }),
  command('redo', 'Edit', { shortcut: 'Mod+Shift+Z' }),
  command('undo', 'Edit', { shortcut: 'Mod+Z' }),
  command('nudge', 'Edit', { isKeyboardOnly: true, shortcut: 'Shift+1' }),
  command('left', 'Arrange', { submenu: 'Align', inContextMenu: true }),
  command('right', 'Arrange', { submenu: 'Align' }),
  command('revert', 'File', { isOccasional: true, isAvailable: never }),
  command('save', 'File', { label: 'Save…', run: () => Promise.reject(new Error('Disk full.')) }),
]);

beforeEach(() => openProject(projectOf('Main.storyboard', STORYBOARD)));

afterEach(() => {
  closeProject();
  useToasts.setState({ toasts: [] });
  ran.length = 0;
});

afterAll(() => void vi.unstubAllGlobals());

describe('a command', () => {
  it('cannot take the id of another', () => {
    expect(() => registerCommands([command('undo', 'View')])).toThrow('"undo"');
  });

  it('runs only while it is available, which by default needs a document', async () => {
    for (const id of ['undo', 'paste', 'missing']) await runCommand(id);
    closeProject();
    await runCommand('redo');
    expect(ran).toEqual(['undo']);
  });

  it('shows what it throws', async () => {
    await runCommand('save');
    expect(useToasts.getState().toasts).toEqual([
      { title: 'Save failed', message: 'Disk full.', tone: 'error' },
    ]);
  });

  it('acts on what was selected before its code loaded', async () => {
    select(['a']);
    const running = onSelection(
      async () => 'code',
      (code, ids) => [code, ids],
    )();
    select(['b']);
    expect(await running).toEqual(['code', ['a']]);
  });
});

describe('menus', () => {
  const outline = (entries) =>
    entries.map((entry) => {
      if (entry === 'separator') return '-';
      if (entry.entries) return { [entry.label]: outline(entry.entries) };
      return entry.disabled ? `(${entry.label})` : entry.label;
    });

  it('list commands by group and section, and grey those that are not available', () => {
    expect(outline(mainMenuEntries())).toEqual([
      { File: ['Save…'] },
      { Edit: ['undo', 'redo', '-', '(paste)', 'delete', '-', 'unlisted'] },
      { Arrange: [{ Align: ['left', 'right'] }] },
    ]);
    expect(mainMenuEntries()[1].entries[1].shortcut).toBe('Ctrl+Shift+Z');
  });

  it('offer only available commands at a right click', () => {
    expect(outline(contextMenuEntries())).toEqual(['delete', '-', { Align: ['left'] }]);
  });

  it('at the pointer close once each, and never close the next one', () => {
    const [first, second] = [{ onClose: vi.fn() }, { onClose: vi.fn() }];
    openPointerMenu(first);
    openPointerMenu(second);
    closePointerMenu(first);
    expect(usePointerMenu.getState().menu).toBe(second);
    closePointerMenu(second);
    expect(usePointerMenu.getState().menu).toBeUndefined();
    expect(first.onClose).toHaveBeenCalledOnce();
    expect(second.onClose).toHaveBeenCalledOnce();
  });
});

it.each([
  [{ key: 'z', ctrlKey: true }, ['undo']],
  [{ key: 'z', metaKey: true }, ['undo']],
  [{ key: 'Z', ctrlKey: true, shiftKey: true }, ['redo']],
  [{ key: 'z' }, []],
  [{ key: 'z', ctrlKey: true, altKey: true }, []],
  [{ key: 'Delete' }, ['delete']],
  [{ key: '!', code: 'Digit1', shiftKey: true }, ['nudge']],
  [{ key: '?', shiftKey: true }, ['unlisted']],
])('the keys %o run %o', (keys, expected) => {
  vi.stubGlobal('window', new EventTarget());
  vi.stubGlobal('document', { activeElement: null });
  vi.stubGlobal('HTMLElement', class {});
  listenForShortcuts();
  const unpressed = { code: '', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };
  const event = Object.assign(new Event('keydown', { cancelable: true }), unpressed, keys);
  window.dispatchEvent(event);
  expect(ran).toEqual(expected);
  expect(event.defaultPrevented).toBe(expected.length > 0);
});
