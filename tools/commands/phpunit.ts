import { join } from 'node:path';
import { wordPressName } from '../site/downloads';
import { startMariaDb } from '../site/mariadb';
import { Site } from '../site/site';
import { ensureComposerPackages } from '../system/packages';
import { CACHE } from '../system/paths';
import { JIT } from '../system/php';
import { ensurePhp } from '../system/prerequisites';
import { attempt } from '../system/process';

const OWN_FLAGS = [ '--mariadb', '--multisite', '--prepare-only' ];

/** Runs PHPUnit inside a newly installed WordPress. Arguments that are not ours go to PHPUnit. */
export default async function phpunit( args: string[] ): Promise< void > {
	await ensurePhp( 'xmlwriter' );
	await ensureComposerPackages();
	const multisite = args.includes( '--multisite' );
	const mariaDb = args.includes( '--mariadb' )
		? await startMariaDb()
		: undefined;
	try {
		const name = [
			'phpunit',
			wordPressName(),
			mariaDb && 'mariadb',
			multisite && 'multisite',
		]
			.filter( Boolean )
			.join( '-' );
		// Nothing is served, so the port only shows in links.
		const site = new Site( {
			dir: join( CACHE, 'sites', name ),
			port: 8880,
			database: mariaDb?.database,
			multisite,
			disposable: true,
		} );
		site.forget();
		await site.prepare();
		if ( args.includes( '--prepare-only' ) ) {
			console.log( site.root );
			return;
		}
		const { code } = await attempt(
			'php',
			[
				...JIT,
				'vendor/bin/phpunit',
				...args.filter( ( arg ) => ! OWN_FLAGS.includes( arg ) ),
			],
			{
				env: { COPYDESK_TEST_SITE: site.root },
				show: true,
			}
		);
		process.exitCode = code;
	} finally {
		await mariaDb?.stop();
	}
}
