import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  ANY,
  describeReturnFault,
  destinationsOfUnwind,
  elementType,
  originChoices,
  pathsIn,
  pathType,
  returnsOf,
  setPass,
  type Return,
  type Unwind,
  type Value,
} from '../../../../src/data';
import { editProject } from '../../../state/history';
import { IconButton } from '../../../ui/controls/Button';
import { Menu } from '../../../ui/controls/Menu';
import { Section } from '../../../ui/controls/Section';
import { OriginFields } from './OriginFields';
import { Fault } from './parts';
import { originLabel } from './words';

/** The values that an unwind passes back to each of its possible destinations. */
export function Results({ unwind }: { readonly unwind: Unwind }): ReactElement {
  const destinations = destinationsOfUnwind(unwind);
  if (destinations.length === 0) {
    return (
      <Section title="Hands Back">
        <p className="muted">
          No segue leads to {unwind.source.name}, so no earlier scene can take a result.
        </p>
      </Section>
    );
  }
  return (
    <>
      {destinations.map((destination) => {
        const results = returnsOf(unwind, destination);
        const places = pathsIn(destination.graph, destination.slots).filter(({ name }) =>
          results.every(({ pass }) => pass.to !== name),
        );
        const entries = places.map((place) => ({
          label: place.name,
          hint: place.type,
          onSelect: () => addResult(unwind, place),
        }));
        const hint =
          destination.slots.length > 0
            ? 'Nothing. Add a result to store in one of its values.'
            : `${destination.name} has no value to store a result in yet.`;
        return (
          <Section
            key={`${destination.path} ${destination.id}`}
            title={`Hands Back to ${destination.name}`}
            actions={
              <Menu align="end" entries={[{ heading: 'Store a result in' }, ...entries]}>
                <IconButton icon={Plus} label="Add a result" disabled={places.length === 0} />
              </Menu>
            }
          >
            {results.length === 0 && <p className="muted">{hint}</p>}
            {results
              .toSorted((a, b) => a.pass.to.localeCompare(b.pass.to))
              .map((result) => (
                <Result key={result.pass.to} result={result} />
              ))}
          </Section>
        );
      })}
    </>
  );
}

/** A list can be replaced by another list, or have one item appended. */
function typesFor(type: string): [string, ...string[]] {
  const item = elementType(type);
  return item ? [type, item] : [type];
}

function addResult(unwind: Unwind, { name, type }: Value): void {
  const [origin = { from: 'nothing' }] = typesFor(type)
    .toReversed()
    .flatMap((it) => originChoices(unwind.source, unwind.segue, it));
  editProject('Hand Back Value', (project) => setPass(project, unwind, name, origin));
}

function Result({ result }: { readonly result: Return }): ReactElement {
  const { unwind, destination, pass, appends, isAutomatic, fault } = result;
  const type = pathType(destination, pass.to);
  return (
    <div className="entry-form stack" role="group" aria-label={pass.to}>
      <div className="data-pass">
        <code className="truncate">
          {pass.to}
          {type && <span className="muted">: {type}</span>}
        </code>
        {appends && <small className="muted">The result is added to the list.</small>}
      </div>
      <OriginFields
        segue={unwind}
        types={typesFor(type ?? ANY)}
        origin={isAutomatic ? undefined : pass}
        automatic={
          isAutomatic ? `By name: ${originLabel(unwind.source, pass)}` : 'Remove this result'
        }
        onChange={(origin) =>
          editProject('Hand Back Value', (project) => setPass(project, unwind, pass.to, origin))
        }
      />
      {fault && fault !== 'missing' && <Fault message={describeReturnFault(result)} />}
    </div>
  );
}
