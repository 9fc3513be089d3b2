import { ensureNodePackages } from '../system/packages';
import { nodeBin } from '../system/paths';
import { ensurePhp } from '../system/prerequisites';
import { attempt } from '../system/process';

/** Compares a large site with the plugin on and off. */
export default async function bench( args: string[] ): Promise< void > {
	await ensurePhp();
	await ensureNodePackages();
	process.exitCode = (
		await attempt( nodeBin( 'tsx' ), [ 'tests/bench/run.ts', ...args ], {
			show: true,
		} )
	).code;
}
