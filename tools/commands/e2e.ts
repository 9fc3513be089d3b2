import { ensureNodePackages } from '../system/packages';
import { nodeBin } from '../system/paths';
import { ensureChromium, ensurePhp } from '../system/prerequisites';
import { attempt } from '../system/process';

/** Runs the Playwright tests against build/ as it stands. Arguments go to Playwright. */
export default async function e2e( args: string[] ): Promise< void > {
	await ensurePhp();
	await ensureChromium();
	await ensureNodePackages();
	process.exitCode = (
		await attempt( nodeBin( 'playwright' ), [ 'test', ...args ], {
			show: true,
		} )
	).code;
}
