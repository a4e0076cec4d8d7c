import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseRelayAddress } from '../../../utils/accounts/relay-address.ts';

test.each([
  ['relay.example', 'https://relay.example'],
  [' HTTPS://Relay.Example/ \n', 'https://relay.example'],
  ['“https://relay.example/clipferry//”', 'https://relay.example/clipferry'],
  ['<relay.example:8443/?from=mail#top>', 'https://relay.example:8443'],
  ['https://ada:secret@relay.example', 'https://relay.example'],
  ['localhost:8787', 'http://localhost:8787'],
  ['127.0.0.1:8787/', 'http://127.0.0.1:8787'],
  ['[::1]:8787', 'http://[::1]:8787'],
  ['https://localhost:8787', 'https://localhost:8787'],
])('%j is read as %s', (typed, address) => {
  expect(parseRelayAddress(typed)).toBe(address);
});

test.each([
  ['  ', /empty/],
  ['my relay', /“my relay” is not a web address/],
  ['ftp://relay.example', /not a web address/],
  ['https://', /not a web address/],
  ['http://relay.example', /must use https/],
  ['http://localhost.example', /must use https/],
])('%j is refused with its reason', (typed, reason) => {
  expect(() => parseRelayAddress(typed)).toThrow(reason);
});

test('an address with or without its scheme, slash or spaces is the same relay', async () => {
  const property = fc.property(fc.domain(), (host) => {
    fc.pre(URL.canParse(`https://${host}`));
    const forms = [host, `${host}/`, ` https://${host.toUpperCase()} `];
    expect(forms.map(parseRelayAddress)).toEqual(Array(3).fill(`https://${host}`));
  });
  await fc.assert(property, { seed: 1 });
});
