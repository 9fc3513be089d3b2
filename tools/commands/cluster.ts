import { ensureNodePackages } from '../system/packages';
import { nodeBin } from '../system/paths';
import { ensureMariaDb, ensureRedis } from '../system/prerequisites';
import { attempt } from '../system/process';

/** Runs the tests on two PHP servers with a replica and Redis. Arguments go to Playwright. */
export default async function cluster( args: string[] ): Promise< void > {
	await ensureMariaDb();
	await ensureRedis();
	await ensureNodePackages();
	process.exitCode = (
		await attempt(
			nodeBin( 'playwright' ),
			[ 'test', '--config=tests/cluster', ...args ],
			{ show: true }
		)
	).code;
}
