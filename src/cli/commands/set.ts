import type { RegisterCommand } from '../run';

export const register: RegisterCommand = (program, terminal) => {
  program
    .command('set')
    .description('set attributes of one object, and change nothing else')
    .argument('<file>', 'a storyboard')
    .argument('<id>', 'the id of the object, as `sceneway info` lists it')
    .argument('[name=value...]', 'the attributes to set')
    .option('--remove <name...>', 'attributes to remove')
    .option('-o, --output <file>', 'write here, not in place')
    .action(async (file: string, id: string, assignments: string[], options: object) => {
      const { set } = await import('../actions/set');
      await set({ file, id, assignments, ...options }, terminal);
    });
};
