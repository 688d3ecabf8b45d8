// What the editor and the commands use of this folder.

export { diagramOf } from './diagram/diagram';
export { toDot } from './diagram/dot';
export { toMermaid } from './diagram/mermaid';
export { exportAs } from './export';
export type { Exported } from './export';
export { FONT_WEIGHTS, loadFont } from './fonts';
export { FORMATS } from './formats';
export type { Format, FormatName } from './formats';
export { loadSources } from './source';
export { subjectPicture } from './map/subject-picture';
export type { Source, Subject } from './source';
