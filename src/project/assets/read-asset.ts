import { groupBy } from '../../base/collections';
import { InputError, messageOf } from '../../base/input-error';
import { checkSize } from '../../storyboard/wrong-files';
import type { Project, ProjectFile } from '../project';
import type { AssetImage, Variant } from './assets';
import type { AssetEntry } from './catalog';
import type { Color } from './color';
import { colorOfSlot, readContents, traitsOfSlot, type Contents } from './contents';
import { readImage } from './read-image';

/** The total is limited because every picture in use stays in memory as a `data:` URL. */
const MAX_TOTAL_MB = 200;

/** Reads assets, and keeps a record of the files that it took and those that failed. */
export class AssetReader {
  readonly paths = new Set<string>();
  readonly failures = new Map<string, string>();
  private readonly pictures = new Set<ProjectFile>();
  private pictureBytes = 0;

  constructor(private readonly files: Project['files']) {}

  async colors(name: string, entry: AssetEntry): Promise<Variant<Color>[]> {
    const { colors = [] } = await this.contents(entry);
    const hasDark = colors.some((slot) => traitsOfSlot(slot)?.dark);
    return colors.flatMap((slot) => {
      const traits = traitsOfSlot(slot);
      // A reference to a system colour brings a dark variant of its own.
      const appearances = slot.color?.reference && !hasDark ? [false, true] : [traits?.dark];
      return appearances.flatMap((dark) => {
        const value = slot.color && colorOfSlot(slot.color, dark ?? false);
        return traits && value ? [{ name, idiom: traits.idiom, dark, value }] : [];
      });
    });
  }

  /** `entries` is one image set, or the scales of one loose image. */
  async images(name: string, entries: readonly AssetEntry[]): Promise<Variant<AssetImage>[]> {
    const set = entries.find((entry) => !entry.isLoose);
    const contents = set ? await this.contents(set) : looseContents(entries);
    const intent = contents.properties?.['template-rendering-intent'];
    const rendering = intent === 'template' || intent === 'original' ? intent : undefined;
    const slots = (contents.images ?? []).flatMap((slot) => {
      const traits = traitsOfSlot(slot);
      const path = set ? `${set.path}/${slot.filename}` : slot.filename;
      const scale = parseFloat(slot.scale ?? '') || 1;
      return traits && slot.filename && path ? [{ traits, path, scale }] : [];
    });

    const variants: Variant<AssetImage>[] = [];
    for (const scales of groupBy(
      slots,
      ({ traits }) => `${traits.idiom} ${traits.dark}`,
    ).values()) {
      for (const { traits, path, scale } of scales.toSorted((a, b) => b.scale - a.scale)) {
        const image = await this.read(path, (file) => this.picture(file));
        if (!image) continue;
        const size = { width: image.width / scale, height: image.height / scale };
        variants.push({ name, ...traits, value: { url: image.url, ...size, rendering } });
        break;
      }
    }
    return variants;
  }

  private picture(file: ProjectFile): Promise<AssetImage> {
    checkSize(file.size);
    if (!this.pictures.has(file)) {
      if (this.pictureBytes + file.size > MAX_TOTAL_MB * 2 ** 20) {
        throw new InputError(
          `The pictures in use are over the limit of ${MAX_TOTAL_MB} MB in all.`,
        );
      }
      this.pictures.add(file);
      this.pictureBytes += file.size;
    }
    return readImage(file);
  }

  private async contents({ path }: AssetEntry): Promise<Contents> {
    // The folders above hold the namespace flags, without which the name would change.
    for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
      const above = `${path.slice(0, end)}/Contents.json`;
      if (this.files.has(above)) this.paths.add(above);
    }
    return (await this.read(`${path}/Contents.json`, readContents)) ?? {};
  }

  private async read<Value>(
    path: string,
    parse: (file: ProjectFile) => Promise<Value>,
  ): Promise<Value | undefined> {
    try {
      const file = this.files.get(path) ?? this.files.get(path.normalize('NFD'));
      if (!file) throw new InputError('Contents.json names this file, but it is missing.');
      const value = await parse(file);
      this.paths.add(path);
      return value;
    } catch (error) {
      this.failures.set(path, messageOf(error));
      return undefined;
    }
  }
}

/** Outside a catalog, a file's name says what `Contents.json` would: `icon@2x~ipad.png`. */
function looseContents(entries: readonly AssetEntry[]): Contents {
  const images = entries.map(({ path }) => {
    const [, scale, idiom] = /(?:@(\dx))?(?:~(\w+))?\.\w+$/.exec(path) ?? [];
    return { filename: path, scale, idiom };
  });
  return { images };
}
