import { FolderOpen, ImageOff, LoaderCircle, ShieldOff } from 'lucide-preact';
import type { VNode } from 'preact';
import type { PageScan } from '../../utils/app/use-page-media.ts';
import { EmptyState } from '../common/empty-state.tsx';

export function NothingToPick({ status, isFiltered }: { status: PageScan['status']; isFiltered: boolean }): VNode {
  switch (status) {
    case 'scanning':
      return (
        <div class="empty-state" role="status" aria-label="Looking for media">
          <LoaderCircle class="spin" />
        </div>
      );
    case 'no-page':
      return (
        <EmptyState
          icon={FolderOpen}
          title="Choose what to post"
          text="Choose files or paste an address below. To pick from a page, open Clipferry from the toolbar there."
        />
      );
    case 'unreadable':
      return (
        <EmptyState
          icon={ShieldOff}
          title="This page cannot be read"
          text="The browser keeps extensions out of its own pages, its store, its PDF viewer and local files. You can still choose files below."
        />
      );
    case 'found':
      return isFiltered ? (
        <EmptyState icon={ImageOff} title="Nothing to show" text="The filters above hide everything on this page." />
      ) : (
        <EmptyState icon={ImageOff} title="No images or videos here" text="Try another page, or choose files below." />
      );
  }
}
