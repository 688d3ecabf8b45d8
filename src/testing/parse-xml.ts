import { DOMParser, type Element } from '@xmldom/xmldom';

/** Parsed by another library, which throws on anything that is not well formed. */
export function parseXml(text: string): Element {
  const onError = (level: string, message: string): void => {
    if (level !== 'warning') throw new Error(message);
  };
  return new DOMParser({ onError }).parseFromString(text.trimStart(), 'text/xml').documentElement!;
}
