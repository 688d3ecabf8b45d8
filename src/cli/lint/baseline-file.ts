import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Problem } from '../../lint/problem';
import {
  BASELINE_NAME,
  baselineEntryOf,
  notInBaseline,
  readBaseline,
  writeBaseline,
} from '../../lint/settings/baseline';
import { CONFIG_NAME } from '../../lint/settings/config';
import type { LintOptions } from '../actions/lint';
import { writeAtomically } from '../write-atomically';
import type { LintedPath } from './lint-path';
import { findUpwards, pathFrom, readSettings, rootOf } from './settings-files';

export interface BaselineFile {
  readonly path: string;
  /** The problems that it does not accept. Their files are paths on disk. */
  filter(problems: readonly Problem[]): readonly Problem[];
  update(linted: LintedPath): Promise<void>;
}

export async function findBaseline(
  lintedPath: string,
  options: LintOptions,
): Promise<BaselineFile> {
  const root = rootOf(lintedPath);
  const config = options.config ?? findUpwards(root, CONFIG_NAME);
  const path =
    options.baseline ||
    findUpwards(root, BASELINE_NAME) ||
    join(config ? dirname(config) : root, BASELINE_NAME);
  const isRead = options.updateBaseline ? existsSync(path) : (options.baseline ?? existsSync(path));
  const entries = isRead ? await readSettings(path, readBaseline) : [];
  const fileOf = ({ file }: Problem): string => pathFrom(path, file);
  return {
    path,
    filter: (problems) =>
      options.updateBaseline ? problems : notInBaseline(problems, entries, fileOf),
    async update({ problems }) {
      // What was accepted outside this run's path stays accepted.
      const scope = pathFrom(path, lintedPath);
      const isInScope = (file: string): boolean =>
        scope === '' || file === scope || file.startsWith(`${scope}/`);
      const kept = entries.filter(({ file }) => !isInScope(file));
      const accepted = problems.map((problem) => baselineEntryOf(problem, fileOf(problem)));
      await writeAtomically(path, writeBaseline([...kept, ...accepted]));
    },
  };
}
