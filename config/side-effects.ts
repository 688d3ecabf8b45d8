/**
 * Our own modules do nothing when they are loaded, which lets the build leave out whatever an index
 * exports and an importer does not use. Without this, the first screen would load the whole engine.
 */
export function moduleSideEffects(id: string): boolean | undefined {
  return /\.tsx?$/.test(id) && !id.includes('node_modules') ? false : undefined;
}
