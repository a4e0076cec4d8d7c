import { chooseAudience, connect, openPick, outcomeOf, pressPost } from '../drive/app.ts';
import { startSimulation } from '../drive/simulation.ts';

const posts = [
  { name: 'Video', tiles: /^Video:/, amount: 1 },
  { name: 'Carousel', tiles: /^Image:/, amount: 4 },
];

export async function runHeadlessDemo(): Promise<void> {
  console.log('There is no display, so a headless browser makes two posts from the sample site.\n');
  await using simulation = await startSimulation({ headless: true, grantAllSites: true });
  const { browser, sandbox } = simulation;
  sandbox.simulator.addCreator();
  await connect(browser, sandbox.relayUrl);
  const site = await browser.context.newPage();
  await site.goto(sandbox.siteUrl);

  for (const { name, tiles, amount } of posts) {
    const app = await openPick(browser, site);
    for (let index = 0; index < amount; index++) await app.getByRole('button', { name: tiles }).nth(index).click();
    await app.getByRole('button', { name: 'Continue' }).click();
    await chooseAudience(app);
    const row = await pressPost(app);
    const outcome = await outcomeOf(row);
    const post = sandbox.simulator.posts().at(-1);
    if (post?.status !== 'PUBLISH_COMPLETE') throw new Error(`${name}: ${outcome}`);
    const link = await row.getByRole('link', { name: 'View post' }).getAttribute('href');
    console.log(
      `${name}: ${post.status} by ${post.source}, files received: ${post.files.length}\n  ${link} (simulated)`,
    );
    await app.close();
  }
}
