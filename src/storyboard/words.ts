/** "1 scene", "2 scenes". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** `tabBarController` and `QRScanner` become "Tab Bar Controller" and "QR Scanner". */
export function spaceWords(camelCase: string): string {
  const spaced = camelCase.replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3 $2$4');
  return capitalize(spaced);
}

export const RELATION_SIGNS = new Map([
  ['equal', '='],
  ['lessThanOrEqual', '≤'],
  ['greaterThanOrEqual', '≥'],
]);

/** The first `length` characters, and an ellipsis if there were more. */
export function truncated(text: string, length: number): string {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length).join('')}…` : text;
}
