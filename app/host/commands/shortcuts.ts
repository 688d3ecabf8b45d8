import { allCommands, isAvailable, runCommand, type Command } from './commands';

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

const KEY_SYMBOLS = new Map(
  Object.entries({
    ArrowUp: '↑',
    ArrowDown: '↓',
    ArrowLeft: '←',
    ArrowRight: '→',
    Escape: 'Esc',
    ...(IS_APPLE
      ? { Mod: '⌘', Shift: '⇧', Alt: '⌥', Enter: '↩', Backspace: '⌫', Delete: '⌫' }
      : { Mod: 'Ctrl' }),
  }),
);

/** The keys that a text field needs even though they are pressed with Mod. */
const TEXT_EDITING_KEY = /^(a|c|v|x|y|z|Arrow\w+|Backspace|Delete|Home|End)$/i;

export function listenForShortcuts(): void {
  window.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || belongsToFocusedControl(event)) return;
    const command = allCommands().find(
      (candidate) =>
        shortcutsOf(candidate).some((keys) => matches(keys, event)) && isAvailable(candidate),
    );
    if (!command) return;
    event.preventDefault();
    // Leaving the field commits what was typed, so that Save or Play includes it.
    if (isTextField(document.activeElement)) (document.activeElement as HTMLElement).blur();
    void runCommand(command.id);
  });
}

/** A command's shortcut as this platform writes it. */
export function shortcutLabel(command: Command): string | undefined {
  const [first] = shortcutsOf(command);
  return first && keysLabel(first);
}

export function keysLabel(shortcut: string): string {
  const keys = shortcut.split('+').map((key) => KEY_SYMBOLS.get(key) ?? key);
  return keys.join(IS_APPLE ? '' : '+');
}

function shortcutsOf({ shortcut }: Command): readonly string[] {
  return typeof shortcut === 'string' ? [shortcut] : (shortcut ?? []);
}

function matches(shortcut: string, event: KeyboardEvent): boolean {
  const modifiers = shortcut.split('+');
  const key = modifiers.pop()!;
  // Shift and Alt change the character that a letter or digit key types.
  const isByPosition = event.altKey || /^\d$/.test(key);
  const isKey =
    event.key.toLowerCase() === key.toLowerCase() ||
    (isByPosition && event.code.replace(/^(Key|Digit)/, '') === key);
  const isPunctuation = /^\W$/.test(key);
  return (
    isKey &&
    modifiers.includes('Mod') === (event.metaKey || event.ctrlKey) &&
    modifiers.includes('Alt') === event.altKey &&
    (isPunctuation || modifiers.includes('Shift') === event.shiftKey)
  );
}

function belongsToFocusedControl({ target, key, metaKey, ctrlKey }: KeyboardEvent): boolean {
  if (!(target instanceof HTMLElement)) return false;
  if (target.closest('[role=dialog], [role=menu]')) return true;
  const hasMod = metaKey || ctrlKey;
  if (isTextField(target)) {
    // Once a field has committed its text, undo applies to the document again.
    if (hasMod && /^[zy]$/i.test(key) && target.dataset.clean === 'true') return false;
    return !hasMod || TEXT_EDITING_KEY.test(key);
  }
  if (hasMod) return key === 'c' && getSelection()?.isCollapsed === false;
  if (target.closest('select, input, [role=separator], [data-player]')) return true;
  return (key === 'Enter' || key === ' ') && target.closest('button, a, summary') !== null;
}

function isTextField(element: Element | null): boolean {
  return (
    element?.matches('textarea, input:not([type=checkbox], [type=radio], [type=file])') ?? false
  );
}
