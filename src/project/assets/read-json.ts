import { decode } from '../../xml/encoding';
import { InputError, messageOf } from '../../xml/input-error';

export function readJson(bytes: Uint8Array): unknown {
  const { text } = decode(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`The file is not valid JSON: ${messageOf(error)}`);
  }
}
