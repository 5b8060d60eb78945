import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import vectors from '../../vectors/wire.json' with { type: 'json' };
import { encodeGreeting, encodeMessage, MAX_BODY_BYTES, WireDecoder, WireError } from './codec.ts';

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');

function decode(...chunks: Uint8Array[]) {
  const decoder = new WireDecoder();
  const messages = chunks.flatMap((chunk) => [...decoder.push(chunk)]);
  decoder.end();
  return messages.map(({ header, body }) => ({ header, body: hex(body) }));
}

test('the greeting', () => expect(hex(encodeGreeting())).toBe(vectors.greeting));

test.each(vectors.messages)('$name', ({ header, body, bytes }) => {
  expect(hex(encodeMessage(header, Buffer.from(body, 'hex')))).toBe(bytes);
  expect(decode(Buffer.from(vectors.greeting + bytes, 'hex'))).toEqual([{ header, body }]);
});

test.each(vectors.faults)('$name is refused', ({ bytes, fault }) => {
  expect(() => decode(Buffer.from(bytes, 'hex'))).toThrow(expect.objectContaining({ fault }));
});

test('an oversized body is not sent', () => {
  expect(() => encodeMessage({ type: 'frame' }, new Uint8Array(MAX_BODY_BYTES + 1))).toThrow(WireError);
});

const message = fc.record({
  header: fc.record({ type: fc.string({ unit: 'grapheme' }), seq: fc.maxSafeNat() }, { noNullPrototype: true }),
  body: fc.uint8Array({ maxLength: 300 }),
});
const stream = (messages) =>
  Buffer.concat([encodeGreeting(), ...messages.map(({ header, body }) => encodeMessage(header, body))]);

test('messages survive being cut anywhere', async () => {
  const property = fc.property(fc.array(message), fc.array(fc.nat()), (messages, places) => {
    const bytes = stream(messages);
    const cuts = [0, ...places.map((place) => place % bytes.length).sort((a, b) => a - b)];
    const chunks = cuts.map((from, index) => bytes.subarray(from, cuts[index + 1]));
    expect(decode(...chunks)).toEqual(messages.map(({ header, body }) => ({ header, body: hex(body) })));
  });
  await fc.assert(property, { seed: 1 });
});

test('a damaged stream gives messages or a WireError, and nothing else', async () => {
  const property = fc.property(fc.array(message), fc.nat(), fc.nat(255), (messages, place, value) => {
    const bytes = stream(messages);
    bytes[place % bytes.length] = value;
    try {
      return decode(bytes).every(({ header }) => typeof header.type === 'string');
    } catch (error) {
      return error instanceof WireError;
    }
  });
  await fc.assert(property, { seed: 2, numRuns: 300 });
});
