import type { Command } from 'commander';
import { interruptible } from './interrupt';
import { command, type SharedFlags } from './options';
import { printJson } from './print';

export function mcpCommand(): Command {
  const mcp = command('mcp', 'serve pw-heal to a coding agent, over the Model Context Protocol on stdin and stdout', [
    "pw-heal mcp                   what to put in the agent's list of MCP servers",
    'pw-heal mcp --config e2e      for a Playwright config in another folder',
    'pw-heal mcp --json            print the tools and their schemas, and serve nothing',
  ]);
  return mcp.action(async ({ config, json }: SharedFlags) => {
    const { listTools, serve } = await import('../mcp/server');
    if (json) return printJson({ version: 1, tools: listTools() });
    if (process.stdin.isTTY) process.stderr.write('Waiting for an MCP client on stdin. Press Ctrl-C to stop.\n');
    await interruptible(({ signal }) => serve(config, signal));
  });
}
