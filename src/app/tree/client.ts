import type { Tableau } from '../../calculi/play/tableau.ts';
import type { Derivation } from '../../clauses/derivation.ts';
import type { NotationOptions } from '../../clauses/notation.ts';
import type { Walkthrough } from '../../figure/walkthrough.ts';
import { finish, type Task } from '../../logic/task.ts';
import type * as TableauService from '../../worker/services/tableau.ts';
import { randomId } from '../stores/document.ts';
import { useSettings } from '../stores/settings.ts';
import type { Run } from '../work/service.ts';
import { services } from '../work/services.ts';

export type Source = ({ readonly kind: 'text' } & TableauService.Request) | PageSource;

/** A tableau that the page holds itself: a proof from the debugger, or one that is being played. */
type PageSource =
  | { readonly kind: 'derivation'; readonly derivation: Derivation }
  | { readonly kind: 'played'; readonly tableau: Tableau };

type Opening = TableauService.Opened | TableauService.Refused;

export type Method = keyof Walkthrough;
type Outcome<Value> = Value extends Task<infer Result> ? Result : Value;
export type Reply<Name extends Method> = Outcome<ReturnType<Walkthrough[Name]>>;

/** Answers questions about one tableau, wherever that is kept. With a label, the question can be stopped. */
export interface WalkthroughClient {
  readonly opening: Run<Opening>;
  ask<Name extends Method>(method: Name, args: Parameters<Walkthrough[Name]>, label?: string): Run<Reply<Name>>;
  close(): void;
}

export function clientOf(source: Source, options: NotationOptions): WalkthroughClient {
  return source.kind === 'text' ? workerClient(source, options) : pageClient(source, options);
}

/** If the worker was replaced meanwhile, the tableau is built again before the question is put. */
function workerClient(request: TableauService.Request, options: NotationOptions): WalkthroughClient {
  const key = randomId();
  const open = (): Run<Opening> =>
    services.tableau.run('open', [key, request, options], {
      label: 'Building the tableau',
      seconds: useSettings.getState().seconds,
    });
  let opening: Run<Opening> | undefined = open();
  const stopListening = services.tableau.onRestart(() => {
    opening = undefined;
  });
  return {
    opening,
    ask<Name extends Method>(method: Name, args: Parameters<Walkthrough[Name]>, label?: string): Run<Reply<Name>> {
      opening ??= open();
      let run: Run<unknown> | undefined;
      const result = opening.result.then(() => {
        run = services.tableau.run('ask', [key, method, args], { label });
        return run.result as Promise<Reply<Name>>;
      });
      return { result, stop: () => run?.stop(), cancel: () => run?.cancel() };
    },
    close(): void {
      stopListening();
      opening?.cancel();
      if (opening) services.tableau.call('close', key).catch(() => {});
    },
  };
}

async function walk(source: PageSource, options: NotationOptions): Promise<Walkthrough> {
  return source.kind === 'played'
    ? (await import('../../figure/played.ts')).walkthroughOf(source.tableau, options)
    : (await import('../../figure/walkthrough.ts')).walkThrough(source.derivation, options);
}

function pageClient(source: PageSource, options: NotationOptions): WalkthroughClient {
  const ready = walk(source, options);
  const calculus = source.kind === 'played' ? source.tableau.calculus : undefined;
  const facts = { hasGraph: calculus?.name === 'dl', logic: calculus?.logic };
  const settled = <Result>(result: Promise<Result>): Run<Result> => ({ result, stop: () => {}, cancel: () => {} });
  return {
    opening: settled(ready.then((walkthrough) => ({ ...walkthrough.overview(), ...facts }))),
    ask<Name extends Method>(method: Name, args: Parameters<Walkthrough[Name]>): Run<Reply<Name>> {
      const reply = ready.then((walkthrough) => Reflect.apply(walkthrough[method], walkthrough, args));
      return settled(reply.then((value) => (typeof value?.next === 'function' ? finish(value) : value)));
    },
    close: () => {},
  };
}
