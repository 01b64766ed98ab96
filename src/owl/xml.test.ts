import { expect, it } from 'vitest';
import { SourceText } from './source.ts';
import { parseXml } from './xml.ts';

function tagsIn(xml) {
  const tags = [];
  parseXml(new SourceText('', xml), { open: (tag) => tags.push(tag), text() {}, close() {} });
  return tags;
}

it('gives each tag and attribute its namespace and its place', () => {
  const xml = `\n<a xmlns="u" p:x='p:x "2"' xmlns:p="v" y = "y"><p:b/><c xmlns:p="w" xmlns=""><p:b p:x="é"/></c><p:b/></a>`;
  const row = ({ qualified, start, end }) => [qualified.uri, xml.slice(start, end)];
  const tags = tagsIn(xml);
  expect(tags.map(({ qualified }) => qualified.uri)).toEqual(['u', 'v', '', 'w', 'v']);
  expect(row(tags[3])).toEqual(['w', '<p:b p:x="é"/>']);
  expect(tags[0].attributes.map(row)).toEqual([
    ['v', `p:x='p:x "2"'`],
    ['', 'y = "y"'],
  ]);
});

it('finds the end of a DOCTYPE whose declarations have brackets and quotes in them', () => {
  const doctype = `<!DOCTYPE a SYSTEM "]>" [<!-- it's ]> --><!ENTITY e "]>&f;"><!ENTITY f '&#34;'><!ENTITY e "later">]>`;
  expect(tagsIn(`${doctype}<a x="&e;"/>`)[0].attributes[0].value).toBe(']>"');
});
