export type Language = 'swift' | 'objc';

/** A line of a source file, counted from 1. */
export interface Place {
  readonly path: string;
  readonly line: number;
}

export interface Property extends Place {
  readonly name: string;
  /** As written, without the trailing `!` or `?`. Absent when it is inferred. */
  readonly type?: string;
  readonly optionality?: 'optional' | 'implicitlyUnwrapped';
  readonly isOutlet: boolean;
  /** Whether Objective-C, and so a storyboard, is sure to see it. */
  readonly isExposed: boolean;
  /** It is computed, or has an initial value. */
  readonly hasValue: boolean;
}

export interface Parameter {
  /** What a caller writes; `_` for no label. */
  readonly label: string;
  readonly name: string;
  /** As written, with any `!` or `?`. */
  readonly type: string;
  readonly hasDefault: boolean;
}

export interface Method extends Place {
  /** The base name; `init` for a Swift initialiser. */
  readonly name: string;
  /** What it may be called from Objective-C, likeliest first: Swift 2 and 3 spell some differently. */
  readonly selectors: readonly string[];
  readonly parameters: readonly Parameter[];
  readonly role?: 'action' | 'segueAction';
  readonly isExposed: boolean;
  /** The base names of what its body calls. */
  readonly calls: readonly string[];
  readonly span: Span;
}

/** Offsets into the file's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** One block of a class: its declaration, an extension, a category or an `@implementation`. */
export interface ClassPart extends Place {
  readonly name: string;
  readonly language: Language;
  readonly isDeclaration: boolean;
  /** The name given by `@objc(Name)`. */
  readonly objcName?: string;
  readonly superclass?: string;
  /** `@objcMembers`, which subclasses inherit, and which Swift 2 implied. */
  readonly exposesMembers: boolean;
  readonly properties: readonly Property[];
  readonly methods: readonly Method[];
  readonly span: Span;
}

/** What a language's reader finds in a file. */
export interface Declarations {
  readonly parts: readonly ClassPart[];
  /** Type aliases, from the new name to the old. */
  readonly aliases: ReadonlyMap<string, string>;
  /** Words in text that did not parse. Any of them might be a class or a member that we missed. */
  readonly unreadWords: ReadonlySet<string>;
}

export function isWithin(span: Span, offset: number): boolean {
  return span.start <= offset && offset < span.end;
}
