// Preloaded into the Node.js processes of the end-to-end tests. Playwright starts a new worker after every failure, so
// starting up is most of what these tests cost. This gives Node.js 20 two savings that later versions have built in.
// The demo's test runs without it.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const Module = require('node:module');
const path = require('node:path');
const { fileURLToPath } = require('node:url');
const v8 = require('node:v8');
const vm = require('node:vm');
const { isMainThread } = require('node:worker_threads');

// Playwright's bundles. Cached code cannot call import(), so the code that loads tests is not among them.
const BUNDLE =
  /[\\/]playwright(-core)?[\\/]lib[\\/].*(Bundle|BundleImpl([\\/]index)?|matchers[\\/]expect|runner[\\/]index|esmLoader)\.js$/;

const { TEST_CODE_CACHE, TEST_IS_COMMONJS } = process.env;
// Playwright's processes end before optimised code has paid for its compiling.
if (/[\\/]@?playwright([\\/]|$)/.test(process.argv[1] ?? '')) v8.setFlagsFromString('--no-opt');
if (isMainThread && TEST_CODE_CACHE) cacheBundles(TEST_CODE_CACHE);
if (isMainThread && TEST_IS_COMMONJS) spareLoaderThread();

function cacheBundles(folder) {
  // A worker runs other functions than the process that starts it, and only those that have run are kept.
  const role = process.send ? 'worker' : 'runner';
  const unsaved = new Map();
  process.once('exit', () => {
    for (const [cache, script] of unsaved) {
      fs.writeFileSync(`${cache}.${process.pid}`, script.createCachedData());
      fs.renameSync(`${cache}.${process.pid}`, cache);
    }
  });
  const compile = Module.prototype._compile;
  Module.prototype._compile = function (source, file, ...rest) {
    if (!BUNDLE.test(file)) return compile.call(this, source, file, ...rest);
    const key = createHash('sha256').update(`${v8.cachedDataVersionTag()} ${role} ${file}`).digest('hex');
    const cache = path.join(folder, key);
    const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
    const script = new vm.Script(Module.wrap(source), { filename: file, cachedData });
    if (!cachedData) unsaved.set(cache, script);
    const load = Object.assign((id) => this.require(id), Module.createRequire(file));
    return script.runInThisContext().call(this.exports, this.exports, load, this, file, path.dirname(file));
  };
}

/** Playwright's loader of ES modules gets a thread of its own. With no such module to load, it can answer from this one. */
function spareLoaderThread() {
  Module.register = (loader, { data }) => {
    require(fileURLToPath(loader)).initialize(data);
    data.port.unref();
  };
}
