import { baseName } from '../../project/paths.ts';
import type { Edition } from '../../worker/project/edition.ts';
import { Recent } from '../../worker/recent.ts';
import { Service } from './service.ts';

/** The files of `worker/services/`. */
interface Modules {
  analysis: typeof import('../../worker/services/analysis.ts');
  tableau: typeof import('../../worker/services/tableau.ts');
  answers: typeof import('../../worker/services/answers.ts');
  clauses: typeof import('../../worker/services/clauses.ts');
  practice: typeof import('../../worker/services/practice.ts');
  compare: typeof import('../../worker/services/compare.ts');
  course: typeof import('../../worker/services/course.ts');
  files: typeof import('../../worker/services/files.ts');
  changes: typeof import('../../worker/services/changes.ts');
  survey: typeof import('../../worker/services/survey.ts');
  why: typeof import('../../worker/services/why.ts');
}

/** Its worker starts with the first call. */
export const newService = <Name extends keyof Modules>(name: Name): Service<Modules[Name]> =>
  new Service(name, editionOf);

/** `survey` and `why` are two, so that a question is answered while a long classification goes on. */
export const services = {
  analysis: newService('analysis'),
  tableau: newService('tableau'),
  answers: newService('answers'),
  clauses: newService('clauses'),
  practice: newService('practice'),
  compare: newService('compare'),
  course: newService('course'),
  files: newService('files'),
  changes: newService('changes'),
  survey: newService('survey'),
  why: newService('why'),
} as const;

/** Enough for the open version, the one before an edit and those that it is compared with. */
const editions = new Recent<Promise<Edition>>(6);

async function readEdition(text: string): Promise<Edition> {
  const version = await (await import('../project/blobs.ts')).subjectOf(text);
  if (typeof version === 'string') throw new Error('the saved project is damaged');
  return services.files.run('editionOf', [version], { label: `Reading ${baseName(version.files[0].name)}` }).result;
}

/** What goes to a worker along with a project's manifest. One that could not be made is tried again next time. */
function editionOf(text: string): Promise<Edition> {
  const edition = editions.get(text, () => readEdition(text));
  edition.catch(() => editions.delete(text));
  return edition;
}
