export { codeFactsOf } from './code-facts';
export { actionsOf, outletsOf, subclassesOf } from './completion';
export type { ClassPart, Method, Parameter, Place, Property } from './declarations';
export { isDismissal } from './effects';
export { indexSources } from './index-sources';
export {
  mayDeclareSelector,
  methodPresence,
  methodsOf,
  methodsWithSelector,
  outletPresence,
  propertiesOf,
  type Presence,
} from './members';
export { isConditional, type Use } from './source-file';
export type { SourceClass, SourceIndex } from './source-index';
export { loadSwiftParser, syntaxErrors, type SwiftParser } from './swift/parser';
export { systemLineage } from './system-classes';
