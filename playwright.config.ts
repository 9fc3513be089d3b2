import { defineConfig } from '@playwright/test';
import { findChromium } from './tools/system/prerequisites';

export default defineConfig( {
	testDir: 'tests/e2e',
	fullyParallel: true,
	forbidOnly: !! process.env.CI,
	workers: 2,
	retries: 0,
	timeout: 300_000,
	expect: { timeout: 20_000 },
	reporter: 'list',
	use: {
		viewport: { width: 1400, height: 900 },
		actionTimeout: 30_000,
		screenshot: 'only-on-failure',
		launchOptions: {
			executablePath: findChromium(),
			args: [
				'--disable-gpu',
				'--disable-quic',
				'--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
			],
		},
	},
} );
