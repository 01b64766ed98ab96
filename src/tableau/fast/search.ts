export { FINITE, Portfolio as Search } from './portfolio.ts';
