import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { writeManifest } from '../../project/manifest.ts';
import { serve } from '../../worker/serve.ts';
import { stopEverything, useStatus } from '../stores/status.ts';
import { Stopped } from './errors.ts';
import { Service } from './service.ts';
import { newService } from './services.ts';

let cleanedUp = false;
const module = {
  add: (_, a, b) => a + b,
  fail() {
    throw new Error('no such luck');
  },
  *endless({ budget, partial }) {
    let done = 0;
    try {
      while (!budget.spent) {
        partial(++done);
        yield { phase: 'Counting', done };
      }
    } finally {
      cleanedUp = true;
    }
    return budget.reason;
  },
};

/** Runs the worker's real loop in this thread. While `stuck`, it hears nothing, like a worker in an endless loop. */
class FakeWorker {
  static all = [];
  stuck = false;
  receive = serve(
    async () => module,
    (data) => setImmediate(() => this.terminated || this.onmessage({ data })),
  );
  constructor() {
    FakeWorker.all.push(this);
  }
  postMessage(request) {
    setImmediate(() => this.stuck || this.receive(request));
  }
  terminate() {
    this.terminated = true;
  }
}

beforeEach(() => {
  FakeWorker.all = [];
  cleanedUp = false;
  vi.stubGlobal('Worker', FakeWorker);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
});
afterEach(() => vi.useRealTimers());

test('a call gives its result or its error, and the worker lives on', async () => {
  const service = newService('test');
  await expect(service.call('fail')).rejects.toThrow('no such luck');
  expect(await service.call('add', 2, 3)).toBe(5);
  expect(FakeWorker.all).toHaveLength(1);
});

test('an endless task sends partial results, lets other calls through, and hands back what it has on Stop', async () => {
  const service = newService('test');
  const run = await new Promise((started) => {
    const each = service.run('endless', [], { label: 'Counting', onPartial: () => started(each) });
  });
  expect(await service.call('add', 1, 1)).toBe(2);
  expect(useStatus.getState().activities).toMatchObject([{ label: 'Counting', progress: { phase: 'Counting' } }]);
  stopEverything();
  expect(await run.result).toBe('the search was stopped');
  expect(useStatus.getState().activities).toEqual([]);
  vi.runAllTimers();
  expect(FakeWorker.all[0].terminated).toBeUndefined();
});

test('a cancelled task is ended, and its result is dropped', async () => {
  const service = newService('test');
  const settled = vi.fn();
  const run = await new Promise((started) => {
    const each = service.run('endless', [], { onProgress: () => started(each) });
  });
  run.result.then(settled, settled);
  run.cancel();
  while (!cleanedUp) await service.call('add', 0, 0);
  await service.call('add', 0, 0);
  expect(settled).not.toHaveBeenCalled();
});

test('a worker that ignores Stop is replaced within 200 ms, and its other calls and other services go on', async () => {
  const [service, other] = [newService('test'), newService('other')];
  await Promise.all([service.call('add', 0, 0), other.call('add', 0, 0)]);
  const restarted = vi.fn();
  service.onRestart(restarted);
  FakeWorker.all[0].stuck = true;
  const run = service.run('endless', []);
  const waiting = service.call('add', 3, 4);
  run.stop();
  vi.advanceTimersByTime(199);
  await expect(run.result).rejects.toBeInstanceOf(Stopped);
  expect(await waiting).toBe(7);
  expect(restarted).toHaveBeenCalledOnce();
  expect(FakeWorker.all.map(({ terminated }) => terminated)).toEqual([true, undefined, undefined]);
});

test('a crash fails the jobs, tells the user, and the next call gets a new worker', async () => {
  const service = newService('test');
  await service.call('add', 0, 0);
  FakeWorker.all[0].stuck = true;
  const doomed = service.call('add', 1, 1);
  FakeWorker.all[0].onerror(new Event('error'));
  await expect(doomed).rejects.toThrow(/crashed/);
  expect(useStatus.getState().notices).toMatchObject([{ tone: 'error' }]);
  expect(await service.call('add', 1, 2)).toBe(3);
});

test('a job on a project can wait until another service is idle, and be stopped meanwhile', async () => {
  const project = writeManifest({ files: [], edits: [], waived: [] });
  const busy = newService('test');
  const long = busy.run('endless', []);
  const service = new Service('test', async () => ({}));
  const stopped = service.run('add', [project, ''], { after: busy.idle() });
  let isIdle = false;
  const idle = busy.idle().then(() => (isIdle = true));
  await new Promise((resume) => setImmediate(() => setImmediate(resume)));
  stopped.stop();
  await expect(stopped.result).rejects.toThrow(Stopped);
  expect(isIdle).toBe(false);
  long.stop();
  await idle;
});
