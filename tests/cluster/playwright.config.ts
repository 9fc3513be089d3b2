import { defineConfig } from '@playwright/test';

export default defineConfig( {
	outputDir: '../../test-results/cluster',
	forbidOnly: !! process.env.CI,
	workers: 1,
	timeout: 600_000,
	reporter: 'list',
} );
