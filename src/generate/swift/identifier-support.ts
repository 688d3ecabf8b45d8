import { linesOf } from '../lines';
import type { Lines } from '../lines';
import type { Target } from '../target';

export function sceneTypeOf(target: Target): string {
  return target.typeName('StoryboardScene');
}

export function reuseTypeOf(target: Target): string {
  return target.typeName('ReuseIdentifier');
}

/** The two generic types that the identifiers are values of, and the calls that take them. */
export function identifierSupport(target: Target): Lines {
  const [scene, reuse] = [sceneTypeOf(target), reuseTypeOf(target)];
  const { name } = target.toolkit;
  return linesOf(`
${name === 'WatchKit' ? watchScene(scene) : instantiableScene(target, scene)}

/// A reuse identifier that knows the class of its cell.
struct ${reuse}<Cell> {
    let identifier: String
}

${{ UIKit: uikitReuse, AppKit: appkitReuse, WatchKit: watchReuse }[name](reuse)}`);
}

function instantiableScene(target: Target, scene: string): string {
  const { prefix, instance } = target.toolkit;
  const token = target.typeName('StoryboardBundleToken');
  return `/// A scene that knows the class of its controller.
struct ${scene}<Controller> {
    let storyboardName: String
    /// Nil for the initial controller.
    let identifier: String?

    @MainActor
    func instantiate() -> Controller {
        let storyboard = ${prefix}Storyboard(name: storyboardName, bundle: Bundle(for: ${token}.self))
        let instance: Any?
        if let identifier = identifier {
            instance = storyboard.instantiate${instance}(withIdentifier: identifier)
        } else {
            instance = storyboard.instantiateInitial${instance}()
        }
        guard let controller = instance as? Controller else {
            preconditionFailure("The storyboard has changed: generate this code again.")
        }
        return controller
    }
}

private final class ${token} {}`;
}

function watchScene(scene: string): string {
  return `/// A scene that knows the class of its controller.
struct ${scene}<Controller> {
    let identifier: String
}

extension WKInterfaceController {
    func push<Controller>(_ scene: ${scene}<Controller>, context: Any? = nil) {
        pushController(withName: scene.identifier, context: context)
    }

    func present<Controller>(_ scene: ${scene}<Controller>, context: Any? = nil) {
        presentController(withName: scene.identifier, context: context)
    }
}`;
}

function uikitReuse(reuse: string): string {
  return `extension UITableView {
    func dequeue<Cell: UITableViewCell>(_ cell: ${reuse}<Cell>, for indexPath: IndexPath) -> Cell {
        return dequeueReusableCell(withIdentifier: cell.identifier, for: indexPath) as! Cell
    }
}

extension UICollectionView {
    func dequeue<Cell: UICollectionViewCell>(_ cell: ${reuse}<Cell>, for indexPath: IndexPath) -> Cell {
        return dequeueReusableCell(withReuseIdentifier: cell.identifier, for: indexPath) as! Cell
    }

    func dequeueView<View: UICollectionReusableView>(_ view: ${reuse}<View>, ofKind kind: String, for indexPath: IndexPath) -> View {
        return dequeueReusableSupplementaryView(ofKind: kind, withReuseIdentifier: view.identifier, for: indexPath) as! View
    }
}`;
}

function appkitReuse(reuse: string): string {
  return `extension NSTableView {
    func makeView<Cell: NSView>(_ cell: ${reuse}<Cell>, owner: Any?) -> Cell {
        return makeView(withIdentifier: NSUserInterfaceItemIdentifier(cell.identifier), owner: owner) as! Cell
    }
}`;
}

function watchReuse(reuse: string): string {
  return `extension WKInterfaceTable {
    func setRows<Row>(_ row: ${reuse}<Row>, count: Int) -> [Row] {
        setNumberOfRows(count, withRowType: row.identifier)
        return (0..<count).map { rowController(at: $0) as! Row }
    }
}`;
}
