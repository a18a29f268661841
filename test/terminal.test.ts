import { expect, test } from 'vitest';
import { createProject } from './support';
import { KEYS, spawnTerminal } from './support/terminal';

test('the terminal driver gives a command a terminal, keys and its own arguments', async () => {
  const files = {
    'ask.cjs': `
      process.stdin.setRawMode(true).once('data', (key) => {
        console.log('got', key[0]);
        process.exit(3);
      });
      console.log(process.argv[2], process.stdout.columns);`,
  };
  const terminal = spawnTerminal(await createProject({ files }), 'node', ['ask.cjs', "it's $HOME"]);
  await terminal.waitFor("it's $HOME 120");
  terminal.press(KEYS.ctrlC);
  await terminal.waitFor('got 3');
  expect(await terminal.done).toBe(3);
});
