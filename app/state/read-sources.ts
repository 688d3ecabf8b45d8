import grammarUrl from 'tree-sitter-wasms/out/tree-sitter-swift.wasm?url';
import runtimeUrl from 'web-tree-sitter/tree-sitter.wasm?url';
import type { Project } from '../../src/project';
import {
  indexSources,
  loadSwiftParser,
  type SourceIndex,
  type SwiftParser,
} from '../../src/source';
import { pauseUntilIdle } from './background-work';

let parser: Promise<SwiftParser> | undefined;

export function readSources(files: Project['files']): Promise<SourceIndex | undefined> {
  return indexSources(files, swiftParser, (done, total) =>
    pauseUntilIdle({ label: 'Reading source files', done, total }),
  );
}

export function swiftParser(): Promise<SwiftParser> {
  return (parser ??= fetchParser());
}

async function fetchParser(): Promise<SwiftParser> {
  const [runtime, language] = await Promise.all([fetchBytes(runtimeUrl), fetchBytes(grammarUrl)]);
  return loadSwiftParser({ runtime, language });
}

async function fetchBytes(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The Swift parser could not be loaded (${response.status}).`);
  return new Uint8Array(await response.arrayBuffer());
}
