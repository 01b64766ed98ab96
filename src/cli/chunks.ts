/**
 * Runs the chunks of the command's bundle, in place of Node's `require`. Parsing and compiling them would take longer
 * than a small job does, so the build leaves V8's bytecode beside each (`scripts/cache-code.mjs`).
 *
 * The bytecode is only ever read. With another version of Node there is none, and under other flags V8 sets it aside.
 * Either way the chunk is compiled from its source.
 */
import type { Script } from 'node:vm';

// An ES import of `node:fs` would read all its lazy properties, and so load the streams too.
const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
const { join } = process.getBuiltinModule('node:path');
const vm = process.getBuiltinModule('node:vm');

/** V8 tells its own versions apart, but not the builds of Node that patch one version differently. */
export const bytecodeOf = (chunk: string): string =>
  `${chunk}.${process.version}-${process.platform}-${process.arch}.bytecode`;

export class Chunks {
  /** By path, those that have run. */
  readonly scripts = new Map<string, Script>();
  private readonly exports = new Map<string, object>();

  constructor(private readonly folder: string) {}

  readonly require = (name: string): object =>
    this.exports.get(name) ?? (name.startsWith('./') ? this.run(name) : (process.getBuiltinModule(name) as object));

  private run(name: string): object {
    const filename = join(this.folder, name);
    const cachedData = existsSync(bytecodeOf(filename)) ? readFileSync(bytecodeOf(filename)) : undefined;
    const source = `(function(exports,require,module,__filename){${readFileSync(filename, 'utf8')}\n})`;
    const script = new vm.Script(source, { filename, cachedData });
    this.scripts.set(filename, script);
    const module = { exports: {} };
    this.exports.set(name, module.exports);
    script.runInThisContext()(module.exports, this.require, module, filename);
    // The bundler exports through getters, which V8 does not inline. Once set, no export changes, so a copy serves.
    const copy = { ...module.exports };
    const exports = Object.values(copy).includes(undefined) ? module.exports : copy;
    this.exports.set(name, exports);
    return exports;
  }
}
