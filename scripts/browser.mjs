import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';

/** The Chromium in CHROMIUM, or else on PATH. */
export const launch = () =>
  chromium.launch({
    executablePath:
      process.env.CHROMIUM ??
      execFileSync('sh', ['-c', 'command -v chromium || command -v google-chrome'], { encoding: 'utf8' }).trim(),
    args: ['--disable-background-networking', '--disable-component-update'],
  });
