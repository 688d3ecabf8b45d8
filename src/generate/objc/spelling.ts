import type { Spelling } from '../names';

/** Also the spelling of selectors and made-up identifiers, which are safest in ASCII. */
export const OBJC_SPELLING: Spelling = {
  clean: (text) => text.normalize('NFKD').replaceAll(/\p{M}/gu, '').replaceAll(/\W/g, ' '),
  forbidden: new Set(
    `auto break case char const continue default do double else enum extern float for goto if inline
    int long register restrict return short signed sizeof static struct switch typedef union unsigned
    void volatile while asm typeof bool true false id self super nil Nil NULL YES NO BOOL SEL IMP
    Class Protocol class init new alloc copy dealloc retain release linux unix`.split(/\s+/),
  ),
  escape: (name) => name,
};
