import { Hono } from 'hono';
import { html } from 'hono/html';
import type { Config } from '../config.ts';
import { home } from './home.ts';
import { respondWithPage } from './layout.ts';
import { privacy } from './privacy.ts';
import { terms } from './terms.ts';

/** The public site that TikTok's app review asks for. */
export function pageRoutes({ publicUrl, operator }: Config): Hono {
  const { contact, installUrl } = operator;
  const name = html`<bdi>${operator.name ?? `the operator of ${new URL(publicUrl).host}`}</bdi>`;
  const pages = [
    { paths: ['/'], title: 'Clipferry', content: () => home(installUrl) },
    { paths: ['/terms', '/terms/'], title: 'Clipferry Terms of Service', content: () => terms(name) },
    { paths: ['/privacy', '/privacy/'], title: 'Clipferry Privacy Policy', content: () => privacy(name) },
  ];

  const app = new Hono();
  for (const { paths, title, content } of pages) {
    app.on('GET', paths, (c) => {
      const body = html`
        <nav>
          <a href="${publicUrl}/">Clipferry</a>
          <a href="${publicUrl}/terms">Terms of Service</a>
          <a href="${publicUrl}/privacy">Privacy Policy</a>
        </nav>
        <main>
          ${content()}
          <h2>Contact</h2>
          <p>
            This service is run by ${name}.
            ${contact ? html`Write to <a href="${contact.href}">${contact.text}</a>.` : 'No contact address has been given.'}
          </p>
        </main>
        <footer><p>Clipferry is not affiliated with, sponsored by or endorsed by TikTok.</p></footer>`;
      return respondWithPage(c, title, body);
    });
  }
  return app;
}
