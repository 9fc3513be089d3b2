import { defineConfig } from '@playwright/test';
import { findChromium } from './tools/system/prerequisites';

export default defineConfig( {
	testDir: 'tests/e2e',
	outputDir: 'test-results/e2e',
	fullyParallel: true,
	forbidOnly: !! process.env.CI,
	workers: 2,
	retries: 0,
	timeout: 300_000,
	expect: { timeout: 20_000 },
	reporter: 'list',
	use: {
		viewport: { width: 1400, height: 900 },
		contextOptions: { reducedMotion: 'reduce' },
		actionTimeout: 30_000,
		launchOptions: {
			executablePath: findChromium(),
			args: [
				'--disable-gpu',
				'--disable-quic',
				// See tests/e2e/support/warm-browser.ts.
				'--process-per-site',
				'--v8-cache-options=code',
				// Pages live for seconds, too briefly to repay optimising their code or collecting its garbage.
				'--js-flags=--no-turbofan --no-maglev --single-threaded-gc --min-semi-space-size=64 --max-semi-space-size=64 --initial-old-space-size=1024',
				'--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
			],
		},
	},
} );
