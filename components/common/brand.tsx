import type { VNode } from 'preact';

export function Brand(): VNode {
  return (
    <h1 class="brand">
      <img src="/icon/48.png" alt="" width={24} height={24} />
      Clipferry
    </h1>
  );
}
