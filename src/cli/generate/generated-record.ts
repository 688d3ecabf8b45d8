import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import * as z from 'zod/mini';
import { InputError, messageOf } from '../../base';
import { readJson } from '../../project';
import { pathFrom, resolveLinks, staysInside } from '../list-folder';
import { readInput } from '../read-input';
import { toJson } from '../terminal';

export const RECORD_NAME = '.sceneway-generated.json';

const schema = z.object({
  version: z.literal(1),
  files: z.record(z.string(), z.array(z.string())),
});

/**
 * Which PATH each file of a generated folder was made from. It is kept beside the code and not in
 * it, so that the code's bytes do not depend on where anything lies. On disk its paths start at
 * the folder, so it holds in every clone; here they are real and absolute.
 */
export class GeneratedRecord {
  static async of(folder: string, source: string): Promise<GeneratedRecord> {
    const path = join(folder, RECORD_NAME);
    const root = (await resolveLinks(resolve(folder))) ?? resolve(folder);
    const entries = Object.entries(existsSync(path) ? await readFiles(path) : {}).map(
      ([name, ways]) => [keyOf(name), ways.map((way) => resolve(root, way))] as const,
    );
    return new GeneratedRecord(root, await realpath(source), new Map(entries));
  }

  private constructor(
    private readonly root: string,
    /** The PATH of this run. */
    readonly source: string,
    private readonly sources: Map<string, readonly string[]>,
  ) {}

  /** The PATHs that generated a file. There are none for a file that is older than the record. */
  sourcesOf(name: string): readonly string[] {
    return this.sources.get(keyOf(name)) ?? [];
  }

  /**
   * A file's sources that are unrelated to this run's. A missing one is not, as it may have moved
   * here.
   */
  unrelatedSourcesOf(name: string): string[] {
    return this.sourcesOf(name).filter(
      (other) => !holds(this.source, other) && !holds(other, this.source) && existsSync(other),
    );
  }

  /** Notes that this run makes a file. The sources of one that was deleted no longer count. */
  add(name: string, isNew: boolean): void {
    if (isNew) this.sources.delete(keyOf(name));
    const others = this.sourcesOf(name).filter((it) => !holds(this.source, it) && existsSync(it));
    const isCovered = others.some((other) => holds(other, this.source));
    this.sources.set(keyOf(name), isCovered ? others : [...others, this.source]);
  }

  /** Notes that this run no longer makes a file. */
  remove(name: string): void {
    const others = this.unrelatedSourcesOf(name);
    if (others.length > 0) this.sources.set(keyOf(name), others);
    else this.sources.delete(keyOf(name));
  }

  text(): string {
    const files = [...this.sources.keys()].toSorted().map((name) => {
      const ways = this.sourcesOf(name).map((source) => pathFrom(this.root, source) || '.');
      return [name, ways.toSorted()];
    });
    return toJson({ version: 1, files: Object.fromEntries(files) });
  }
}

/** Whether a path is a folder's own, or lies in it. */
export function holds(folder: string, path: string): boolean {
  return staysInside(pathFrom(folder, path));
}

/** On a Mac, names that differ only in case or in the spelling of an accent are one file. */
export function keyOf(name: string): string {
  return name.normalize().toLowerCase();
}

async function readFiles(path: string): Promise<Record<string, string[]>> {
  try {
    const parsed = schema.safeParse(readJson(await readInput(path)));
    if (parsed.success) return parsed.data.files;
    throw new InputError('The file is damaged, or from a newer Sceneway.');
  } catch (error) {
    throw new InputError(`${path}: ${messageOf(error)} Restore it or delete it.`);
  }
}
