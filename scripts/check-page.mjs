// Tests the HTML report in real Chromium, and leaves pictures of it in build/screenshots.
// Usage: node scripts/check-page.mjs
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writePlan } from '../bench/generate.mjs';
import { launch } from './browser.mjs';

const OUT = 'build/screenshots';
mkdirSync(OUT, { recursive: true });
writeFileSync(`${OUT}/keep.yml`, 'rules: { keep: { check: protect, approval: true } }');

const browser = await launch();

/** Fails on a request, a dialog, or anything in the console, where a refusal by the security policy would be. */
async function inPage(name, plan, settings, look) {
  const path = resolve(OUT, `${name}.html`);
  spawnSync(process.execPath, [
    'dist/cli/index.js',
    'check',
    plan,
    '--policy',
    `${OUT}/keep.yml`,
    '--format',
    'html',
    '--output',
    path,
  ]);
  const page = await browser.newPage({ viewport: { width: 1200, height: 900 }, ...settings });
  const faults = [];
  await page.route(/^(?!file:)/, (route) => (faults.push(route.request().url()), route.abort()));
  for (const event of ['console', 'pageerror', 'dialog'])
    page.on(event, (what) => faults.push(`${event}: ${what.text?.() ?? what}`));
  await page.goto(pathToFileURL(path).href);
  await page.screenshot({ path: `${OUT}/${name}.png`, fullPage: name !== 'large' });
  await look(page, faults);
  assert.deepEqual(faults, []);
  await page.close();
  console.log(`ok ${name}`);
}

const CASCADE = 'test/recorded/cascade/plan.json';
const inView = (page) => page.locator('.change:not([hidden])').count();
const fitsWidth = (page) => page.evaluate('document.documentElement.scrollWidth <= innerWidth');

await inPage('page', CASCADE, {}, async (page) => {
  assert.equal(await inView(page), 17);
  await page.selectOption('#module', { label: 'module.network' });
  assert.equal(await inView(page), 3);
  await page.fill('#search', '10.1.0.0');
  assert.equal(await page.textContent('#shown'), '1 of 17');
  await page.fill('#search', '');
  await page.selectOption('#module', '');
  await page.selectOption('#finding', { label: 'keep' });
  assert.equal(await inView(page), 16);
  await page.selectOption('#action', { label: 'update' });
  assert.equal(await inView(page), 0);
});

await inPage('no-script', CASCADE, { javaScriptEnabled: false }, async (page) => {
  assert.equal(await page.isVisible('#filters'), false);
  assert.equal(await page.isVisible('svg'), true);
  assert.match(await page.textContent('main'), /replaces 6 resources[^]*"10.0.0.0\/16" → "10.1.0.0\/16"/);
});

await inPage('dark-phone', CASCADE, { colorScheme: 'dark', viewport: { width: 375, height: 700 } }, async (page) => {
  assert.equal(await page.evaluate('getComputedStyle(document.body).backgroundColor'), 'rgb(13, 17, 23)');
  assert.ok(await fitsWidth(page));
});

const HOSTILE = '</pre></title></script><script>alert(1)</script><img src=//page.test/a onerror=alert(1)>"\'`<!--';
const address = `module.m[${JSON.stringify(HOSTILE)}].a_b.c`;
const sides = { before: { id: HOSTILE, [HOSTILE]: 'a' }, after: { [HOSTILE]: `${HOSTILE}\n${'wide'.repeat(500)}` } };
const entry = { address, change: { actions: ['delete', 'create'], ...sides, replace_paths: [[HOSTILE]] } };
writeFileSync(`${OUT}/hostile.json`, JSON.stringify({ format_version: '1.2', resource_changes: [entry] }));
await inPage('hostile', `${OUT}/hostile.json`, {}, async (page, faults) => {
  assert.deepEqual([await page.locator('script').count(), await page.locator('img').count()], [1, 0]);
  assert.equal(await page.textContent('.change code'), address);
  assert.ok(await fitsWidth(page));
  // Even a script that got in would not run.
  await page.evaluate(
    "document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = 1' }))",
  );
  assert.equal(await page.evaluate('window.ran'), undefined);
  assert.match(faults.pop(), /Content Security Policy/);
});

writePlan(`${OUT}/large.json`, 'typical', 50_000);
await inPage('large', `${OUT}/large.json`, {}, async (page) => {
  assert.equal(await inView(page), 5000);
  const started = performance.now();
  await page.fill('#search', 'module.m999.');
  assert.equal(await inView(page), 5);
  const loaded = await page.evaluate("performance.getEntriesByType('navigation')[0].duration");
  console.log(
    `   5,000 changes: loaded in ${Math.round(loaded)} ms, searched in ${Math.round(performance.now() - started)} ms`,
  );
});

await browser.close();
