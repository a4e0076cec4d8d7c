import { render, type VNode } from 'preact';
import { language, t } from '../../utils/text/translate.ts';

export function showPage(title: string, content: VNode): void {
  document.title = title;
  document.documentElement.lang = language();
  document.documentElement.dir = t('direction');
  render(content, document.body);
}
