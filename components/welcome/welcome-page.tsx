import type { VNode } from 'preact';
import type { Account } from '../../utils/accounts/account.ts';
import { Page } from '../common/page.tsx';
import { WaysToConnect } from '../connect/ways-to-connect.tsx';

export function WelcomePage(): VNode {
  return (
    <Page>
      {(store) =>
        store.account ? (
          <FirstSteps account={store.account} />
        ) : (
          <section>
            <h2>Welcome. First, connect your TikTok account</h2>
            <p>
              Clipferry sends your own photos and videos from any web page to TikTok. No media leaves your browser until
              you press Post.
            </p>
            <WaysToConnect store={store} />
          </section>
        )
      }
    </Page>
  );
}

function FirstSteps({ account }: { account: Account }): VNode {
  return (
    <section>
      <h2 aria-live="polite">
        Connected as <bdi>{account.name}</bdi>
      </h2>
      <ol class="steps">
        <li>
          <h3>Pin Clipferry to the toolbar</h3>
          <p>It is under the puzzle piece. Its badge shows how your posts are doing.</p>
        </li>
        <li>
          <h3>Right-click a photo or video of yours</h3>
          <p>Choose “Send to TikTok”, or “Add to carousel” to collect several.</p>
        </li>
        <li>
          <h3>Write a caption and post</h3>
          <p>It carries on after you close the popup.</p>
        </li>
      </ol>
      <p>
        <a class="button primary" href="/app.html?view=pick">
          Start with a file from this computer
        </a>
      </p>
    </section>
  );
}
