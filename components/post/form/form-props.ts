import type { PostFields } from '../../../utils/tiktok/post-fields.ts';
import type { PostOutline } from '../../../utils/tiktok/post-rules.ts';

export interface FormProps {
  post: PostOutline;
  onChange(fields: Partial<PostFields>): void;
}
