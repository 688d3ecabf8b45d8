import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { crc32 } from './crc32';
import { readZip } from './read-zip';

const text = 'storyboard '.repeat(5000);
const zipOf = (name: string, level: 0 | 6 = 6) => zipSync({ [name]: strToU8(text) }, { level });

/** Changes the zip's only central directory record. */
function withRecord(zip: Uint8Array, change: (record: DataView) => void) {
  const offset = new DataView(zip.buffer).getUint32(zip.length - 6, true);
  change(new DataView(zip.buffer, offset));
  return zip;
}

describe('readZip', () => {
  it.each([0, 6] as const)('unpacks at level %i', async (level) => {
    const zip = zipOf('App/Écran 1.storyboard', level);
    const file = readZip(zip).get('App/Écran 1.storyboard');
    expect(file?.size).toBe(text.length);
    expect(await file?.read()).toEqual(strToU8(text));
  });

  it('reads names as Windows writes them', () => {
    const zip = withRecord(zipOf('App\\Cafe'), (record) => record.setUint8(46 + 7, 0x82));
    expect([...readZip(zip).keys()]).toEqual(['App/Café']);
  });

  it('leaves out folders and symbolic links', () => {
    const link = withRecord(zipOf('link'), (record) => record.setUint32(38, 0xa1ff0000, true));
    expect(readZip(link).size).toBe(0);
    expect(readZip(zipSync({ App: {} })).size).toBe(0);
  });

  it.each(['../a', 'a/../../b', '/a', '..\\a', 'C:\\a'])('refuses the entry %s', (name) => {
    expect(() => readZip(zipOf(name))).toThrow('outside its root');
  });

  it('refuses more than 500 MB without unpacking', () => {
    const zip = withRecord(zipOf('a'), (record) => record.setUint32(24, 501 * 2 ** 20, true));
    expect(() => readZip(zip)).toThrow('500 MB');
  });

  it('refuses more than 50,000 entries', () => {
    const one = zipOf('a');
    const offset = new DataView(one.buffer).getUint32(one.length - 6, true);
    const record = withRecord(one, (view) => view.setBigUint64(20, 0n)).subarray(offset, -22);
    const zip = new Uint8Array(record.length * 50_001 + 22);
    for (let index = 0; index < 50_001; index++) zip.set(record, index * record.length);
    const end = new DataView(zip.buffer, zip.length - 22);
    end.setUint32(0, 0x06054b50, true);
    end.setUint16(10, 50_001, true);
    expect(() => readZip(zip)).toThrow('50,000 entries');
  });

  it.each([
    ['lies about its size', 24, 10, 'damaged'],
    ['has the wrong checksum', 16, 1, 'damaged'],
    ['is encrypted', 8, 1, 'password'],
    ['uses LZMA', 10, 14, 'Deflate'],
  ])('refuses an entry that %s', async (_, offset, value, message) => {
    const zip = withRecord(zipOf('a'), (record) => record.setUint16(offset, value, true));
    await expect(readZip(zip).get('a')?.read()).rejects.toThrow(message);
  });

  it('says when the zip is cut off', () => {
    expect(() => readZip(zipOf('a').subarray(0, 60))).toThrow('cut off');
  });
});

it('computes the standard check value of CRC-32', () => {
  expect(crc32(strToU8('123456789'))).toBe(0xcbf43926);
});
