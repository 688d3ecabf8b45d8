export const ROLES = ['base', 'ours', 'theirs'] as const;

export type Role = (typeof ROLES)[number];

export type VersionFiles = Readonly<Record<Role, File>>;

/** Git's mergetool calls them `Main_BASE_1234.storyboard`, LOCAL and REMOTE. */
const WORDS: Readonly<Record<Role, RegExp>> = {
  base: /(^|[\W_])base[\W_]/i,
  ours: /(^|[\W_])(ours|local)[\W_]/i,
  theirs: /(^|[\W_])(theirs|remote)[\W_]/i,
};

/** Three files whose names say which version each is. */
export function byRole(files: readonly File[]): VersionFiles | undefined {
  const [base, ours, theirs] = ROLES.map((role) =>
    files.find(({ name }) => WORDS[role].test(name)),
  );
  const areThree = files.length === 3 && new Set([base, ours, theirs]).size === 3;
  return areThree && base && ours && theirs ? { base, ours, theirs } : undefined;
}
