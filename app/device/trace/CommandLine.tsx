import { useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import { completionsFor, currentMoment, type Session } from '../../../src/play';

interface CommandLineProps {
  readonly session: Session;
  /** Oldest first. */
  readonly history: readonly string[];
  readonly onRun: (line: string) => void;
}

const MAX_SHOWN = 50;

/** Tab takes a completion and Enter runs the line. The arrows go through completions, else history. */
export function CommandLine({ session, history, onRun }: CommandLineProps): ReactElement {
  const listId = useId();
  const [line, setLine] = useState('');
  const [isOpen, setIsOpen] = useState(false);
  const [picked, setPicked] = useState<number>();
  const [recalled, setRecalled] = useState(0);
  const completions = isOpen
    ? completionsFor(session.setup, currentMoment(session).state, line).slice(0, MAX_SHOWN)
    : [];
  const active = picked ?? 0;

  const change = (next: string, opens = true): void => {
    setLine(next);
    setIsOpen(opens);
    setPicked(undefined);
  };
  const move = (by: number): void => {
    if (completions.length > 0)
      return setPicked((active + by + completions.length) % completions.length);
    const back = Math.max(0, Math.min(history.length, recalled - by));
    setRecalled(back);
    change(history[history.length - back] ?? '', false);
  };
  const submit = (): void => {
    if (line.trim() !== '') onRun(line.trim());
    setRecalled(0);
    change('', false);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey, nativeEvent } = event;
    const completion = completions[active];
    if (nativeEvent.isComposing) return;
    if (completion && ((key === 'Tab' && !shiftKey) || (key === 'Enter' && picked !== undefined)))
      change(completion.line);
    else if (key === 'Enter') submit();
    else if (key === 'ArrowUp' || key === 'ArrowDown') move(key === 'ArrowUp' ? -1 : 1);
    else if (key === 'Escape') setIsOpen(false);
    else return;
    event.preventDefault();
  };

  return (
    <div className="console-line">
      {completions.length > 0 && (
        <div
          id={listId}
          className="console-completions floating"
          role="listbox"
          aria-label="Completions"
          tabIndex={-1}
        >
          {completions.map(({ label, hint, line: completed }, index) => (
            <div
              key={index}
              id={`${listId}-${index}`}
              ref={(option) =>
                void (index === active && option?.scrollIntoView({ block: 'nearest' }))
              }
              className="list-row"
              role="option"
              aria-selected={index === active}
              onMouseDown={(event) => {
                // This keeps the focus in the input.
                event.preventDefault();
                change(completed);
              }}
            >
              <code className="truncate">{label}</code>
              <span className="truncate muted grow">{hint}</span>
            </div>
          ))}
        </div>
      )}
      <input
        className="input"
        role="combobox"
        aria-label="Console command"
        aria-expanded={completions.length > 0}
        aria-controls={listId}
        aria-activedescendant={completions.length > 0 ? `${listId}-${active}` : undefined}
        placeholder="Type a call"
        spellCheck={false}
        autoComplete="off"
        value={line}
        onChange={(event) => change(event.target.value)}
        onClick={() => setIsOpen(true)}
        onBlur={() => setIsOpen(false)}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
