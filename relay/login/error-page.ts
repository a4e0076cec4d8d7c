import type { Context } from 'hono';
import { html } from 'hono/html';
import { asRefusal } from '../http/refusal.ts';

export function errorPage(error: Error, c: Context): Response | Promise<Response> {
  const { status, code, message } = asRefusal(error);
  const page = html`<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width">
  <meta name="color-scheme" content="light dark">
  <title>Sign-in stopped</title>
  <style>body { font: 1rem/1.5 system-ui; max-width: 32rem; margin: 4rem auto; padding: 0 1rem }</style>
  <h1>Sign-in stopped</h1>
  <p>${message}</p>
  <p><code>${code}</code></p>
</html>`;
  return c.html(page, status, { 'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'" });
}
