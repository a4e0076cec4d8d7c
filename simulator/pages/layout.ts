import { readFileSync } from 'node:fs';
import { html, raw } from 'hono/html';

export type Markup = ReturnType<typeof html>;

const STYLES = ['./pages.css', './posts.css']
  .map((name) => readFileSync(new URL(name, import.meta.url), 'utf8'))
  .join('');

const NAVIGATION = html`<nav aria-label="Simulator">
  <strong>Simulator</strong><a href="/">Profile</a><a href="/inbox">Inbox</a>
</nav>`;

export async function page(
  title: string,
  content: Markup,
  { status = 200, navigation = true } = {},
): Promise<Response> {
  const document = await html`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title} · Simulation</title>
    <link rel="icon" href="data:,">
    <style>${raw(STYLES)}</style>
  </head>
  <body>
    <p class="banner" role="note"><strong>This is a simulation.</strong> It runs on your computer, and nothing reaches TikTok.</p>
    ${navigation && NAVIGATION}
    <main>${content}</main>
  </body>
</html>`;
  const headers = { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' };
  return new Response(String(document), { status, headers });
}

export function notice(heading: string, text: string | Markup): Markup {
  return html`<section class="notice"><h2>${heading}</h2><p>${text}</p></section>`;
}
