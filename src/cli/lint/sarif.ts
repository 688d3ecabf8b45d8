import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../package.json';
import type { Problem } from '../../lint/problem';
import type { Severity } from '../../lint/rule';
import { ruleById } from '../../lint/rules';

/** A SARIF 2.1.0 log, as code scanning services take it. */
export function sarifOf(problems: readonly Problem[]): object {
  const ruleIds = [...new Set(problems.map(({ rule }) => rule))].toSorted();
  const rules = ruleIds.map((id) => {
    const { summary, severity } = ruleById(id)!;
    return {
      id,
      shortDescription: { text: summary },
      defaultConfiguration: { level: levelOf(severity) },
    };
  });
  const results = problems.map(({ rule, severity, message, file, line, column, objectId }) => ({
    ruleId: rule,
    ruleIndex: ruleIds.indexOf(rule),
    level: levelOf(severity),
    message: { text: message },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: uriOf(file) },
          region: { startLine: line, startColumn: column },
        },
        ...(objectId !== undefined && { logicalLocations: [{ name: objectId, kind: 'element' }] }),
      },
    ],
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'Sceneway', version, rules } }, results }],
  };
}

function levelOf(severity: Severity): string {
  return severity === 'info' ? 'note' : severity;
}

/** Relative to the working folder where possible, since that is how a service finds the file. */
function uriOf(file: string): string {
  const path = relative('', file);
  const isOutside = path.split(sep)[0] === '..' || isAbsolute(path);
  return isOutside ? pathToFileURL(file).href : path.split(sep).map(encodeURIComponent).join('/');
}
