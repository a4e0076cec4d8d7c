import { html } from 'hono/html';
import type { Markup } from './layout.ts';

export function home(installUrl: string | undefined): Markup {
  return html`
    <h1>Post your own photos and videos to TikTok from your browser</h1>
    <p>
      Clipferry is a browser extension for creators and small shops. It takes your work from your portfolio, your
      product page or your computer, and posts it to your account through TikTok's Content Posting API.
    </p>
    ${installUrl && html`<p><a href="${installUrl}"><strong>Get the extension</strong></a></p>`}
    <h2>How it works</h2>
    <ol>
      <li><strong>Connect.</strong> You sign in on TikTok's own page, and choose what Clipferry may do.</li>
      <li><strong>Pick.</strong> Right-click a picture or a video, or gather several photos into a carousel.</li>
      <li><strong>Review.</strong> See a preview, write a caption, and choose who can view the post.</li>
      <li><strong>Post.</strong> Publish it, or send it to your TikTok inbox to finish in the app.</li>
    </ol>
    <p>No media is sent until you ask for it to be posted. Use Clipferry only for work that you have the right to post.</p>
    <h2>What this site does</h2>
    <p>
      It completes your sign-in, holds photos briefly so that TikTok can collect them, and passes TikTok's status
      updates on to the extension. Videos go straight to TikTok.
    </p>`;
}
