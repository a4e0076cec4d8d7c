import { html } from 'hono/html';
import type { Markup } from './layout.ts';

export function terms(operator: Markup): Markup {
  return html`
    <h1>Terms of Service</h1>
    <p>
      These terms are between you and ${operator} ("we"). They cover this site and your use of the Clipferry extension
      with it. Do not connect an account unless you accept them.
    </p>
    <h2>Your account and your posts</h2>
    <ul>
      <li>Connect only a TikTok account that you are entitled to use.</li>
      <li>Post only media that you made or have the right to post, its music included. You answer for what you post.</li>
      <li>TikTok's own terms and community guidelines apply to each post, as do its rules on disclosing commercial and
        AI-generated content.</li>
      <li>Your media stays yours. You allow us to store your photos and hand them to TikTok, only to make the posts
        that you ask for.</li>
    </ul>
    <h2>Fair use</h2>
    <p>
      Do not use the service to break the law, send spam, host files for another purpose, or disturb other users. We
      limit each account's storage and requests, and may refuse service to anyone who breaks these terms.
    </p>
    <h2>No guarantee</h2>
    <p>
      TikTok decides whether a post is accepted and who sees it. The service comes as it is, and may change, fail or
      end. Keep your originals. As far as the law allows, we give no warranty and are not liable for loss from its use.
      Rights that the law gives you as a consumer are unaffected.
    </p>
    <h2>Leaving, and changes</h2>
    <p>
      You can leave at any time by disconnecting your account in the extension. Changes to these terms appear on this
      page, and apply to use from then on.
    </p>`;
}
