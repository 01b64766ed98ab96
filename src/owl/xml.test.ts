import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { Random } from '../logic/random.ts';

import { ReadError, SourceText } from './source.ts';
import { parseXml } from './xml.ts';

function recorder() {
  const events = [];
  const text = (piece) => {
    if (typeof events.at(-1) === 'string') events[events.length - 1] += piece;
    else if (piece) events.push(piece);
  };
  return { events, text };
}

function ours(xml) {
  const { events, text } = recorder();
  const open = ({ qualified, attributes }) =>
    events.push([
      qualified.uri,
      qualified.name,
      attributes.map((each) => [each.qualified.uri, each.qualified.name, each.value]),
    ]);
  try {
    parseXml(new SourceText('', xml), { open, text, close: () => events.push([]), keepsBlanks: () => true });
  } catch (error) {
    if (error instanceof ReadError) return 'refused';
    throw error;
  }
  return events;
}

function theirs(xml) {
  const { events, text } = recorder();
  const parser = new SaxesParser({ xmlns: true });
  let depth = 0;
  parser.on('opentag', ({ uri, name, attributes }) => {
    const own = Object.values(attributes).filter((each) => !/^xmlns(:|$)/.test(each.name));
    events.push([uri, name, own.map((each) => [each.uri, each.name, each.value])]);
    depth++;
  });
  parser.on('closetag', () => events.push([]) && depth--);
  parser.on('text', (piece) => depth > 0 && text(piece));
  parser.on('cdata', text);
  try {
    parser.write(xml).close();
  } catch {
    return 'refused';
  }
  return events;
}

const SAMPLE = `<!-- a --><?pi x?>
<a xmlns="u" xmlns:p="v" p:x='1 "2"&#10;&lt;
3' y = "">t ]] &amp;&#x1F600;<p:b/><![CDATA[<&]]]><!-- - --><é xmlns:p="w" xmlns=""><p:b p:x="é"> </p:b ></é><p:b/></a>
`;
const PIECES = [
  ...'<>/&;"\'= \n\t-]!?é1\u0001\uffff',
  '<c>',
  '</c>',
  '<c/>',
  ' y="2"',
  '&#0;',
  '&#65;',
  '&no;',
  ']]>',
  '<!--',
  '-->',
  '<?xml ?>',
];

it('gives the events that saxes gives, and refuses what that refuses', () => {
  const random = new Random(1);
  let accepted = 0;
  for (let round = 0; round < 6000; round++) {
    let xml = SAMPLE;
    for (let n = round === 0 ? 0 : 1 + random.below(2); n > 0; n--) {
      const at = 1 + random.below(xml.length);
      xml = xml.slice(0, at) + (random.chance(70) ? random.pick(PIECES) : '') + xml.slice(at + random.below(3));
    }
    // saxes is stricter about colons in names and about what a prefix is bound to, which have no bearing on the triples.
    if (/[<\s]:|:[^\w]|:\d|:\w+:|<\?[^>]*:|xmlns:\w+="\s*"/.test(xml)) continue;
    const expected = theirs(xml);
    expect(ours(xml), xml).toEqual(expected);
    if (expected !== 'refused') accepted++;
  }
  expect(accepted).toBeGreaterThan(600);
});

it('finds the end of a DOCTYPE whose declarations have brackets and quotes in them', () => {
  const doctype = `<!DOCTYPE a SYSTEM "]>" [<!-- it's ]> --><!ENTITY e "]>&f;"><!ENTITY f '&#34;'><!ENTITY e "later">]>`;
  expect(ours(`${doctype}<a x="&e;">&e;</a>`)).toEqual([['', 'a', [['', 'x', ']>"']]], ']>"', []]);
});
