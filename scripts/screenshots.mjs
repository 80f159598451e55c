// Draws the comment of a few plans, and of any that are named, in headless Chromium, with GitHub's styles and the real Mermaid, into build/screenshots.
// Usage: npm install --no-save mermaid github-markdown-css && node scripts/screenshots.mjs [PLAN...]
// The machine needs an emoji font, such as fonts-noto-color-emoji.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { writePlan } from '../bench/generate.mjs';
import { launch } from './browser.mjs';

const OUT = 'build/screenshots';
mkdirSync(OUT, { recursive: true });
writePlan(`${OUT}/large.json`, 'typical', 50_000);

const comment = (...args) =>
  spawnSync(process.execPath, ['dist/cli/index.js', 'check', ...args, '--format', 'markdown'], { encoding: 'utf8' })
    .stdout;
const blocked = comment('examples/cascade/plan.json');
const COMMENTS = {
  clean: comment('test/recorded/create/plan.json'),
  blocked,
  approved: comment('examples/cascade/plan.json', '--approve', /\/approve (\w+)/.exec(blocked)[1]),
  large: comment(`${OUT}/large.json`),
  many: comment('test/recorded/{move,unchanged,index-shift}/plan.json', 'examples/database/plan.json'),
  ...Object.fromEntries(process.argv.slice(2).map((plan, at) => [`named-${at + 1}`, comment(plan)])),
};

const DIFF_CLASSES = { '+': 'pl-mi1', '-': 'pl-md', '!': 'pl-mc', '#': 'pl-c', '@': 'pl-mdr' };

/** What GitHub adds to plain GFM: alerts, coloured diffs and diagrams. */
const asOnGitHub = (markdown) =>
  micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] })
    .replace(/<blockquote>\n<p>\[!(\w)(\w+)\]\n([^]*?)<\/blockquote>/g, (_, initial, rest, body) => {
      const kind = initial + rest.toLowerCase();
      return `<div class="markdown-alert markdown-alert-${kind.toLowerCase()}"><p class="markdown-alert-title">${kind}</p><p>${body}</div>`;
    })
    .replace(/(?<=class="language-diff">)[^<]*/g, (diff) =>
      diff.replace(/^.+$/gm, (line) => `<span class="${DIFF_CLASSES[line[0]]}">${line}</span>`),
    )
    .replace(
      /<pre><code class="language-mermaid">([^<]*)<\/code><\/pre>/g,
      '<div class="mermaid" style="margin-bottom:16px">$1</div>',
    );

const browser = await launch();
const styles = readFileSync('node_modules/github-markdown-css/github-markdown-light.css', 'utf8');
for (const [name, markdown] of Object.entries(COMMENTS)) {
  const page = await browser.newPage({ viewport: { width: 880, height: 200 } });
  const frame = 'font-size:14px;padding:16px;border:1px solid #d1d9e0;border-radius:6px';
  await page.setContent(
    `<style>${styles}</style><article class="markdown-body" style="${frame}">${asOnGitHub(markdown)}</article>`,
  );
  await page.addScriptTag({ path: 'node_modules/mermaid/dist/mermaid.min.js' });
  await page.evaluate('mermaid.run()');
  await page.screenshot({ path: `${OUT}/${name}.png`, fullPage: true });
  console.log(`${OUT}/${name}.png`);
}
await browser.close();
