import type { Random } from '../../testing/random';

const TOKENS = [
  ...'< > / = " \' & ; \\ { } [ ] : , \0 \r \n \uFEFF é 🍣'.split(' '),
  ...'<!-- --> <![CDATA[ ]]> <? ?> <!DOCTYPE &#0; &#x110000; &amp; </a> <a> /* */ // \\U12'.split(
    ' ',
  ),
  ...'__proto__ constructor null 1e999 ../ PK\x05\x06'.split(' '),
  '\n<<<<<<< ',
].map((token) => Buffer.from(token));

const EXTREME_NUMBERS = [
  [0, 0],
  [0xff, 0xff],
  [0xff, 0xff, 0xff, 0xff],
  [0xff, 0xff, 0xff, 0x0f],
].map((bytes) => Buffer.from(bytes));

/** A file after one to three accidents, of the kinds that disks, merges and editors cause. */
export function mutate(original: Buffer, random: Random): Buffer {
  let bytes = original;
  for (let left = 1 + random.below(3); left > 0; left--) bytes = mutateOnce(bytes, random);
  return bytes;
}

function mutateOnce(bytes: Buffer, random: Random): Buffer {
  const at = random.below(bytes.length);
  const splice = (removed: number, added: Uint8Array = Buffer.of()) =>
    Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
  const overwrite = (added: Buffer) => splice(added.length, added);
  const somePiece = () => bytes.subarray(random.below(bytes.length)).subarray(0, random.below(80));
  return random.pick([
    () => overwrite(Buffer.of(random.below(256))),
    () => overwrite(Buffer.of((bytes[at] ?? 0) ^ (1 << random.below(8)))),
    () => overwrite(random.pick(EXTREME_NUMBERS)),
    () => splice(0, random.pick(TOKENS)),
    () => splice(0, somePiece()),
    () => splice(1 + random.below(40)),
    () => bytes.subarray(0, at),
  ])();
}
