import { createHash } from 'node:crypto';

/** A public key for the manifest. Its only use is to fix the id, so the private half was not kept. */
export const extensionKey: string = [
  'MIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAvpnzlep4TQxEjynjvW5/YOay+giCi6RasJbqDb7gGSnctQRWG8hW60',
  'Ky/VSC1P2o3VdWdNZ7aPwygO1m92KRuQxvopuvBUqC1fO3CPxYN3CgHAifdYjg0CRJRrpQoOjlO2epoy5BMLs3EdORD9nhqUBZ',
  '9vMa2054KE/KFTaQHT3HwnOTEkHOcNXju8YCJUAsaKwArLP+L4EJjoQQI9azJlwMflu2SLTCdPVGO4dW3RfMUN8C6BkfHJSWiI',
  'j2HP9e3fJIcDx6GozqPk+dg+fu5foBRqV8H4sUQuga3llBf7tv/DC9UHfq+J6RdfSE4FSlka/zzS6OvmdvI/NYs4FOSQIDAQAB',
].join('');

/** Chrome's rule: the first half of the key's SHA-256, in hex written with the letters a to p. */
export const extensionId: string = createHash('sha256')
  .update(extensionKey, 'base64')
  .digest('hex')
  .slice(0, 32)
  .replace(/./g, (digit) => 'abcdefghijklmnop'.charAt(Number.parseInt(digit, 16)));
