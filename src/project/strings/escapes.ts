const CONTROL_CHARACTERS = new Map(
  Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }),
);

/** Foundation reads an octal escape as a byte of NeXTSTEP's encoding. These are 128 to 253. */
const NEXTSTEP_UPPER_HALF =
  '\u00a0ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖÙÚÛÜÝÞµ×÷©¡¢£⁄¥ƒ§¤’“«‹›ﬁﬂ®–†‡·¦¶•‚„”»…‰¬¿' +
  '¹ˋ´ˆ˜¯˘˙¨²˚¸³˝˛ˇ—±¼½¾àáâãäåçèéêëìÆíªîïðñŁØŒºòóôõöæùúûıüýłøœßþÿ';

const ESCAPE = /\\(?:U([\da-fA-F]{1,4})|u([\da-fA-F]{4})|([0-7]{1,3})|([^]))/g;

/** The text of a key or a value in a `.strings` file, which may be in either kind of quotes. */
export function unquote(token: string): string {
  if (!/^["']/.test(token)) return token;
  return token
    .slice(1, -1)
    .replace(ESCAPE, (_, upper?: string, lower?: string, octal?: string, other: string = '') => {
      const hexadecimal = upper ?? lower;
      if (hexadecimal) return String.fromCharCode(parseInt(hexadecimal, 16));
      if (octal) return characterOfByte(parseInt(octal, 8) % 256);
      return CONTROL_CHARACTERS.get(other) ?? other;
    });
}

function characterOfByte(byte: number): string {
  return byte < 128 ? String.fromCharCode(byte) : (NEXTSTEP_UPPER_HALF[byte - 128] ?? '\uFFFD');
}
