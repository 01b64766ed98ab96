#!/usr/bin/env node
import { Chunks } from './chunks.ts';

(new Chunks(import.meta.dirname).require('./main.cjs') as typeof import('./main.ts')).main(process.argv.slice(2));
