import type { Diagnostic, KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Request } from './request.ts';

interface Posed {
  /** What the question is asked of: with `T ⊨ …`, a part of the file. */
  readonly kb: KnowledgeBase;
  readonly posed: Request;
  /** A misspelt name in a question is no error, but it would quietly give "no". */
  readonly warnings: readonly Diagnostic[];
}

/** What all commands do alike with their question. Without `--axiom`, the tableau is that of a sheet's only question. */
export async function preparePosing(request: Request): Promise<(kb: KnowledgeBase) => Posed> {
  const { command, query, options } = request;
  const given = query ?? options.axiom;
  if (given === undefined && command !== 'tableau') return (kb) => ({ kb, posed: request, warnings: [] });
  const { parseAxiom, parseConcept, parseQuery, prepareFor } = await import('../syntax/parse.ts');
  await prepareFor(query ?? '');
  const [file, parse] =
    query === undefined
      ? ['axiom', parseAxiom]
      : command === 'describe'
        ? ['expression', parseConcept]
        : ['query', parseQuery];
  return (kb) => {
    const [own, other] =
      given === undefined ? (kb.sheet?.questions.filter(({ isConsistency }) => !isConsistency) ?? []) : [];
    const text = given ?? (own && !other && parse(own.text, kb).axiom ? own.text : undefined);
    if (text === undefined) return { kb, posed: request, warnings: [] };
    const { premises = kb, diagnostics } = parse(text, kb);
    const warnings = diagnostics.flatMap((each) =>
      each.severity === 'warning' ? { ...each, place: { ...each.place, file } } : [],
    );
    return { kb: premises, posed: own ? { ...request, options: { ...options, axiom: text } } : request, warnings };
  };
}
