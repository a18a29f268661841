// The apps' back end: it accepts every call that changes data, and remembers which test made it.
export const TEST_HEADER = 'x-test';
export const RUN_PATH = '/test-started';
export const NO_TEST = '(no test)';

const CHANGES_DATA = /^(POST|PUT|PATCH|DELETE)$/;

export function createApi() {
  let log = { calls: [], runs: [] };
  return {
    /** The calls and the test runs since this was last asked. */
    take() {
      const taken = log;
      log = { calls: [], runs: [] };
      return taken;
    },

    answer(request, response) {
      const test = decodeURIComponent(request.headers[TEST_HEADER] ?? NO_TEST);
      if (request.url === RUN_PATH) {
        log.runs.push(test);
        response.end();
        return true;
      }
      if (!CHANGES_DATA.test(request.method)) return false;
      const entry = { test, call: `${request.method} ${request.url}` };
      log.calls.push(entry);
      const chunks = [];
      request.on('data', (chunk) => chunks.push(chunk));
      request.on('end', () => {
        entry.call = `${entry.call} ${Buffer.concat(chunks)}`.trim();
        const status = request.url.startsWith('/api/fail/') ? 500 : 200;
        response.writeHead(status, { 'content-type': 'application/json' }).end('{}');
      });
      return true;
    },
  };
}
