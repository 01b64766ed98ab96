import { workerData } from 'node:worker_threads';
import { Budget, finish } from '../logic/task.ts';
import { type Visited, Visitor } from '../tableau/paper/visit.ts';
import { type Assignment, takeShare } from './pool.ts';
import { JOB, send } from './thread.ts';

const assignment = workerData as Assignment;
const visitor = new Visitor(assignment.clauseSet, assignment.calculus);
// It needs no time limit of its own: the process ends when the command's is up.
const visitNext = (): Visited | undefined => finish(visitor.share(takeShare(assignment), new Budget()));
for (let visited = visitNext(); visited; visited = visitNext()) send({ kind: 'partial', id: JOB, value: visited });
send({ kind: 'done', id: JOB, value: undefined });
