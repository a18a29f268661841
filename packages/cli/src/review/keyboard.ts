import readline from 'node:readline';
import { KnownError } from '@pw-heal/reporter/error';

export interface ReviewIo {
  input: NodeJS.ReadableStream & { isTTY?: boolean; isRaw?: boolean; setRawMode?(raw: boolean): unknown };
  output: NodeJS.WritableStream & { isTTY?: boolean };
  /** Raw mode swallows the signal, so work that is under way hears of Ctrl-C here. */
  onInterrupt?: () => void;
}

export interface Keyboard {
  /** The next key, as its character or `escape`. Undefined once the input has ended. */
  key(): Promise<string | undefined>;
  /** Lets the user edit `initial`. Undefined when they back out. */
  line(prompt: string, initial: string): Promise<string | undefined>;
  throwIfInterrupted(): void;
  close(): void;
}

export function assertTerminal({ input, output }: ReviewIo): void {
  if (input.isTTY && output.isTTY) return;
  throw new KnownError(
    'NO_TERMINAL',
    '--interactive needs a terminal to ask in.',
    'Run it in a terminal, without a pipe. In a script, use --apply or --patch.',
  );
}

/** Keys pressed while no question is open are dropped: an impatient key must not accept a repair unseen. */
export function openKeyboard({ input, output, onInterrupt }: ReviewIo): Keyboard {
  const wasRaw = input.isRaw ?? false;
  let state: 'open' | 'ended' | 'interrupted' = 'open';
  let listener: ((key: string | undefined) => void) | undefined;

  function onKeypress(character: string | undefined, key: readline.Key): void {
    if (key.ctrl && key.name === 'c') {
      stop('interrupted');
      onInterrupt?.();
    } else if (key.name === 'escape') listener?.('escape');
    else if (key.ctrl && key.name === 'd') listener?.('end');
    else if (character && !key.ctrl && !key.meta) listener?.(character.toLowerCase());
  }

  function onEnd(): void {
    stop('ended');
  }

  function listen(): void {
    input.setRawMode?.(true);
    input.resume();
  }

  function stop(reason: 'ended' | 'interrupted'): void {
    if (state !== 'open') return;
    state = reason;
    listener?.(undefined);
    input.off('keypress', onKeypress).off('end', onEnd);
    input.setRawMode?.(wasRaw);
    input.pause();
  }

  function throwIfInterrupted(): void {
    if (state === 'interrupted')
      throw new KnownError('INTERRUPTED', 'The review was interrupted.', 'Run it again to go through what is left.');
  }

  /** `start` sets the listener, which is gone as soon as there is an answer. */
  async function ask(start: (answer: (text: string | undefined) => void) => void): Promise<string | undefined> {
    const answer = await new Promise<string | undefined>((resolve) => {
      if (state !== 'open') return resolve(undefined);
      start((text) => {
        listener = undefined;
        resolve(text);
      });
    });
    throwIfInterrupted();
    return answer;
  }

  readline.emitKeypressEvents(input);
  input.on('keypress', onKeypress).on('end', onEnd);
  listen();

  return {
    key: () => ask((answer) => (listener = (key) => answer(key === 'end' ? undefined : key))),
    line: (prompt, initial) =>
      ask((answer) => {
        const editor = readline.createInterface({ input, output, prompt, terminal: true, historySize: 0 });
        let text: string | undefined;
        editor.once('line', (line) => {
          text = line;
          editor.close();
        });
        editor.once('close', () => {
          if (text === undefined) output.write('\n');
          // Closing the editor leaves raw mode.
          if (state === 'open') listen();
          answer(text);
        });
        listener = (key) => {
          if (key === undefined || key === 'escape') editor.close();
        };
        editor.prompt();
        editor.write(initial);
      }),
    throwIfInterrupted,
    close: () => stop('ended'),
  };
}
