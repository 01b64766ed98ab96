/** Work that is over this soon after its first report gains less than loading `node:v8` costs. */
const QUIET_MS = 15;
/** Bytes of bytecode that a function runs through before V8 optimises it. V8's own figure is 67,584. */
const INTERRUPT_BUDGET = 300_000;

/**
 * Gives a function for long work to call often, which tells V8 to optimise only the hotter code.
 *
 * The V8 of Node 20 has no tier between its baseline and its optimising compiler. On a job of under a second the latter
 * takes more processor time than the job does, mostly for code that is not needed again. Later versions have no such flag.
 * It cannot be set at the start, as V8 sets aside the bytecode of any chunk that is loaded after a flag has changed.
 */
export function optimiserRestraint(): () => void {
  let isDone = !process.versions.v8.startsWith('11.');
  let due: number | undefined;
  return () => {
    if (isDone) return;
    due ??= Date.now() + QUIET_MS;
    if (Date.now() < due) return;
    isDone = true;
    process.getBuiltinModule('node:v8').setFlagsFromString(`--interrupt-budget=${INTERRUPT_BUDGET}`);
  };
}
