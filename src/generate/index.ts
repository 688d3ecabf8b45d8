// What the editor and the commands use of this folder.

export { applyChanges } from './changes';
export type { Change } from './changes';
export { loadExistingCode } from './existing-code';
export type { ExistingCode } from './existing-code';
export { readHeader, withUnixLines } from './file';
export type { GeneratedFile, Header } from './file';
export { generate } from './generate';
export type { Generated } from './generate';
export { inComment } from './lines';
export { LANGUAGE_LABELS, LANGUAGES, STYLE_NAMES, STYLES } from './styles';
export type { Language, StyleName } from './styles';
