/** React Aria would not fit beside the first tableau, so this is fetched after it: see `load-aria.ts`. */
export { MenuList } from './MenuList.tsx';
export { TabList } from './TabList.tsx';
