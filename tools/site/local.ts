import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Failure } from '../system/failure';
import { ROOT } from '../system/paths';
import { wordPressName } from './downloads';
import { Site } from './site';

const DEFAULT_PORT = 8881;

function siteDir(): string {
	const { SITE_DIR, INIT_CWD = '.' } = process.env;
	return SITE_DIR
		? resolve( INIT_CWD, SITE_DIR )
		: join( ROOT, '.site', wordPressName() );
}

/** The port that the site was last served on. */
export function lastPort(): number | undefined {
	const config = join( siteDir(), 'wordpress/wp-config.php' );
	const port =
		existsSync( config ) &&
		readFileSync( config, 'utf8' ).match( /'WP_HOME', '.*:(\d+)'/ )?.[ 1 ];
	return port ? Number( port ) : undefined;
}

/** The site of `npm start` and `npm run wp`, as the environment describes it. */
export function localSite( fallbackPort = DEFAULT_PORT ): Site {
	const port = Number( process.env.PORT || fallbackPort );
	if ( ! Number.isInteger( port ) || port < 1 || port > 65535 ) {
		throw new Failure(
			`PORT must be a number from 1 to 65535, not "${ process.env.PORT }".`
		);
	}
	return new Site( { dir: siteDir(), port, samples: true } );
}
