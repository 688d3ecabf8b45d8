/** The first character of `::error` at a line's start, and of `##[`, `##vso[` or `##teamcity[` anywhere. */
const COMMAND_START = /:(?=:)(?<=^[\s\u0085]*:)|#(?=#\w*\[)/gm;

/**
 * Keeps a CI service from taking a user's text in its log for a command. `escape` spells a
 * character code in the output's own syntax, so that its real reader gets the same text.
 */
export function escapeLogCommands(text: string, escape: (code: number) => string): string {
  return text.replace(COMMAND_START, (character) => escape(character.charCodeAt(0)));
}

/** Escapes with character references, for SVG, HTML without scripts, and Graphviz. */
export function escapeLogCommandsInMarkup(markup: string): string {
  return escapeLogCommands(markup, (code) => `&#${code};`);
}

/** The `\uXXXX` spelling, for JSON and plain text. */
export function unicodeEscape(code: number): string {
  return `\\u${code.toString(16).padStart(4, '0')}`;
}
