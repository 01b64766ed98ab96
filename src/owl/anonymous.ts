import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import { renameAnonymous } from '../logic/rename.ts';
import { isAnonymous, type Name } from '../logic/terms.ts';

/** An anonymous individual is local to its file, so one whose name another knowledge base has too is renamed. */
export function keepApart(kb: KnowledgeBase, others: readonly KnowledgeBase[]): KnowledgeBase {
  const taken = new Set(others.flatMap(({ signature }) => signature.individual.filter(isAnonymous)));
  const own = new Set(kb.signature.individual.filter(isAnonymous));
  const renamed = new Map<Name, Name>();
  let count = 0;
  for (const name of own) {
    if (!taken.has(name)) continue;
    do count++;
    while (taken.has(`_:b${count}`) || own.has(`_:b${count}`));
    renamed.set(name, `_:b${count}`);
  }
  if (renamed.size === 0) return kb;
  const rename = (name: Name): Name => renamed.get(name) ?? name;
  const statements = kb.statements.map((statement) => ({
    ...statement,
    axiom: renameAnonymous(statement.axiom, rename),
  }));
  return { ...kb, statements, signature: { ...kb.signature, individual: kb.signature.individual.map(rename) } };
}
