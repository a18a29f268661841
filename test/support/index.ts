/**
 * The harness for end-to-end tests of the packed product. test/harness.test.ts shows it in use.
 *
 *   const app = await startApp({ '/': '<button id="save">Save</button>' });
 *   const project = await createProject({ app, files: { 'save.spec.ts': source } });
 *   await project.playwright();
 *   app.serve({ '/': '<button id="store">Save</button>' });
 *   await project.playwright();
 *   const { code, json } = await project.pwHeal(['heal', '--json']);
 */
export { NEWEST_PLAYWRIGHT, OLDEST_PLAYWRIGHT } from '../../scripts/lib/product.mjs';
export { startApp, type App } from './app';
export type { Result, Running } from './command';
export { createProject, playwrightConfig, QUICK_START, type Project } from './project';
