import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config';

export default defineConfig( tests, {
	testDir: '.',
	outputDir: '../../test-results/screenshots',
	workers: 1,
	use: { viewport: { width: 1400, height: 900 } },
} );
