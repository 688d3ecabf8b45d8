import type { XmlElement } from '../xml/tree';

/** The corpus's Xamarin apps were saved by another designer, which formats differently. */
export function isWrittenByXcode(corpusName: string): boolean {
  return !/^(xamarin__|MvvmCross__|Azure-Samples__MyDriving)/.test(corpusName);
}

/** Xcode always writes `userLabel` after `id`, so an element that has it before is someone's edit. */
export function isTypedByHand({ attributes }: XmlElement): boolean {
  const names = Object.keys(attributes);
  return names.includes('userLabel') && names.indexOf('userLabel') < names.indexOf('id');
}
