import type { Project } from '../project/project';
import { indexSources } from '../source/index-sources';
import type { SwiftParser } from '../source/swift/parser';
import type { LintInputs } from './lint';
import { loadResources } from './resources';
import { DEFAULT_CONFIG } from './settings/config';

/** Reads a project's code, assets and translations. */
export async function loadLintInputs(
  project: Project,
  loadParser: () => Promise<SwiftParser>,
  config = DEFAULT_CONFIG,
): Promise<LintInputs> {
  const source = await indexSources(project.files, loadParser);
  return { config, source, resources: await loadResources(project) };
}
