import type { Axiom } from '../../logic/axioms.ts';
import { printAxiom } from '../../logic/print.ts';
import { isAnonymous, type Name } from '../../logic/terms.ts';
import { OntologyDocument } from '../../owl/document.ts';
import type { Editor } from '../../owl/edit/change.ts';
import { type Form, form, hasVariable } from '../../owl/form.ts';
import { isAbsolute } from '../../owl/iri.ts';
import { SourceText } from '../../owl/source.ts';
import { Entities, type Ontology, withoutSort } from '../../owl/translate/entities.ts';
import { Warnings } from '../../owl/warnings.ts';
import { writeAxiom } from '../../owl/write/axioms.ts';
import { ENTITY_KINDS, Inexpressible } from '../../owl/write/expressions.ts';
import { PatchError } from './edit.ts';
import type { FileEditor } from './file.ts';
import type { Addition } from './net.ts';

/** A syntax's editor, and the axioms into which it splits one that it cannot state whole. */
export interface OwlEditor {
  readonly edit: Editor;
  readonly split?: (axiom: Form) => Form[];
}

function iriOf(name: Name): Name {
  if (isAnonymous(name)) throw new Inexpressible(`${name} is anonymous, and the file has no such name for it`);
  if (!isAbsolute(name) || /[<>\n\r]/.test(name)) throw new Inexpressible(`"${name}" is not an IRI. Give it a prefix`);
  return withoutSort(name);
}

/** Turns axioms into the forms that the editors of OWL syntaxes take. */
export function owlFileEditor({ edit, split = (axiom) => [axiom] }: OwlEditor, kb: Ontology): FileEditor {
  return (source, { removed, added, declared }) => {
    const written: Form[] = [];
    const formsOf = ({ axiom, edit: index }: Addition): Form[] => {
      try {
        const forms = writeAxiom(axiom, iriOf).flatMap(split);
        if (axiom.kind === 'formula' && !axiom.safe && forms.some(hasVariable))
          throw new Inexpressible('a SWRL rule binds named individuals only. Begin it with "safe" if that will do');
        written.push(...forms);
        return forms;
      } catch (error) {
        if (!(error instanceof Inexpressible)) throw error;
        throw new PatchError(`${printAxiom(axiom, kb)} cannot go into ${source.name}: ${error.message}.`, index);
      }
    };
    const change = {
      removed: removed.map(({ spans, by }) => ({ starts: spans.map(({ start }) => start), by: by.flatMap(formsOf) })),
      added: added.flatMap(formsOf),
      labels: kb.labels,
    };
    const declarations = declared.flatMap(([sort, name]) => {
      const entity = ENTITY_KINDS.get(sort);
      return entity && !isAnonymous(name) && withoutSort(name) === name
        ? form('Declaration', [form(entity, [name])])
        : [];
    });
    try {
      const splices = edit(source, { ...change, added: [...declarations, ...change.added] });
      return { splices, axioms: meaningOf(written, source, kb) };
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
      throw new PatchError(`${source.name} cannot be changed: ${error.message}.`);
    }
  };
}

function translated(forms: readonly Form[], source: SourceText, kb: Ontology): OntologyDocument {
  const entities = new Entities();
  entities.assume(kb);
  const document = new OntologyDocument(source, { entities, warnings: new Warnings() });
  for (const axiom of forms) document.add(axiom, 0, 0);
  return document;
}

/** What an OWL file states once an axiom was added to it. Empty if that is impossible. */
export function axiomsInOwl(axiom: Axiom, kb: Ontology): Axiom[] {
  try {
    const { statements, skipped } = translated(writeAxiom(axiom, iriOf), new SourceText('', ''), kb);
    return skipped.length > 0 ? [] : statements.map((statement) => statement.axiom);
  } catch (error) {
    if (error instanceof Inexpressible) return [];
    throw error;
  }
}

/** OWL may need several axioms for one, as for `r ⊑ C × D`. These are what a reader makes of them. */
function meaningOf(forms: readonly Form[], source: SourceText, kb: Ontology): Axiom[] {
  if (forms.length === 0) return [];
  const document = translated(forms, source, kb);
  const [refused] = document.skipped;
  if (refused) throw new PatchError(`${refused.text} cannot go into ${source.name}: ${refused.reason}.`);
  return document.statements.map(({ axiom }) => axiom);
}
