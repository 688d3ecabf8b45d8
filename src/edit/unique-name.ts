/** The name itself or, when that is taken, the name with the first free number from 2. */
export function uniqueName(
  name: string,
  taken: ReadonlySet<string | undefined>,
  separator = '',
): string {
  let unique = name;
  for (let number = 2; taken.has(unique); number++) unique = `${name}${separator}${number}`;
  return unique;
}
