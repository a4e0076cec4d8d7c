import type { ComponentChild } from 'preact';
import { fill, type TextKey, type TextValues } from '../../utils/text/translate.ts';

/** Like `t`, for a sentence that holds elements, such as a link or a `<bdi>`. */
export function rich<Key extends TextKey>(key: Key, ...[values]: TextValues<Key, ComponentChild>): ComponentChild[] {
  return fill<ComponentChild>(key, values);
}
