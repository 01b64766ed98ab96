import { Chunks } from './chunks.ts';

new Chunks(import.meta.dirname).require('./job-thread.cjs');
