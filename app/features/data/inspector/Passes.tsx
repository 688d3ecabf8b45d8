import type { ReactElement } from 'react';
import {
  automaticOrigin,
  demandsOf,
  describeUnwantedPass,
  passRemoval,
  setPass,
  unwantedPassesOf,
  wiresOf,
  type Demand,
  type Link,
} from '../../../../src/data';
import { editProject } from '../../../state/history';
import { jumpTo } from '../../../state/selection';
import { Button } from '../../../ui/controls/Button';
import { Section } from '../../../ui/controls/Section';
import { TraceButton } from '../trace/TraceButton';
import { OriginFields } from './OriginFields';
import { Fault } from './parts';
import { WireFault } from './ValueEntry';
import { originLabel, typeLabel } from './words';

/** The values that a segue passes to its destination, and to the scenes inside that. */
export function Passes({ link }: { readonly link: Link }): ReactElement {
  const { destination } = link;
  const demands = demandsOf(destination);
  const shown =
    destination.outgoing.find(
      ({ segue }) => segue.element.attributes.relationship === 'rootViewController',
    )?.destination ?? destination;
  return (
    <Section title="Passes">
      {demands.length === 0 && (
        <p className="muted">{shown.name} needs nothing, so there is nothing to pass.</p>
      )}
      {demands.map((demand, at) => (
        <Pass key={at} link={link} demand={demand} />
      ))}
      {unwantedPassesOf(link).map((pass) => (
        <Fault
          key={pass.to}
          message={describeUnwantedPass(link, pass)}
          fixes={[passRemoval(link, pass)]}
        />
      ))}
      <Button onClick={() => jumpTo(shown.id, shown.path)}>
        <span className="truncate">Edit the Needs of {shown.name}</span>
      </Button>
    </Section>
  );
}

function Pass({
  link,
  demand: { need },
}: {
  readonly link: Link;
  readonly demand: Demand;
}): ReactElement {
  const { name, type, node } = need;
  const wire = wiresOf(link).find((it) => it.need === need);
  const byName = automaticOrigin(link, need);
  const unnamed = link.isStructural ? 'Whoever opens the container' : 'Not connected';
  return (
    <div className="entry-form stack" role="group" aria-label={name}>
      <div className="data-pass entry row">
        <span className="grow">
          <code className="truncate">
            {name}
            <span className="muted">: {typeLabel(need)}</span>
          </code>
          <small className="truncate muted">For {node.name}</small>
        </span>
        <TraceButton name={name} scene={{ path: node.path, id: node.id }} />
      </div>
      <OriginFields
        segue={link}
        types={[type]}
        origin={link.passes.find(({ to }) => to === name)}
        automatic={byName ? `By name: ${originLabel(link.source, byName)}` : unnamed}
        onChange={(origin) =>
          editProject('Pass Value', (project) => setPass(project, link, name, origin))
        }
      />
      {wire && <WireFault wire={wire} />}
    </div>
  );
}
