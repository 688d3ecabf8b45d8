/** The corpus's Xamarin apps were saved by another designer, which formats differently. */
export function isWrittenByXcode(corpusName: string): boolean {
  return !/^(xamarin__|MvvmCross__|Azure-Samples__MyDriving)/.test(corpusName);
}
