import { once } from 'node:events';
import { localSite } from '../site/local';
import { PASSWORD, USERS } from '../site/site';
import { Failure } from '../system/failure';
import { ensureNodePackages } from '../system/packages';
import { nodeBin } from '../system/paths';
import { freePort } from '../system/ports';
import { ensurePhp } from '../system/prerequisites';
import { daemon } from '../system/process';

const PARENT = process.ppid;

/** Waits for a signal, or for npm to be killed without passing one on. */
function untilToldToStop(): Promise< unknown > {
	return new Promise( ( resolve ) => {
		[ 'SIGINT', 'SIGTERM', 'SIGHUP' ].forEach( ( signal ) =>
			process.on( signal, resolve )
		);
		if ( process.env.npm_lifecycle_event ) {
			setInterval(
				() => process.ppid !== PARENT && resolve( undefined ),
				500
			).unref();
		}
	} );
}

/** Serves the local site until it is stopped. `--watch` also rebuilds src/ on change. */
export default async function start( args: string[] ): Promise< void > {
	const site = localSite();
	const watch = args.includes( '--watch' );
	await freePort( site.options.port );
	await ensurePhp();
	if ( watch ) {
		await ensureNodePackages();
	}
	if ( ! site.isInstalled ) {
		console.log( 'Setting up WordPress. This is needed only once.' );
	}
	await site.prepare();

	const server = await site.serve();
	// A production build, so that build/ is always fit to commit.
	const watcher = watch
		? daemon( nodeBin( 'wp-scripts' ), [ 'build', '--watch' ], {
				output: 'inherit',
			} )
		: undefined;
	console.log( `
Copydesk is running at ${ site.url }

  Log in    ${ site.url }/wp-admin/
  Users     ${ USERS.join( ', ' ) }
  Password  ${ PASSWORD }
  Mail      ${ site.mailLog }

Press Ctrl+C to stop.` );

	const stopped = await Promise.race( [
		once( server.child, 'exit' ).then( () => false ),
		untilToldToStop().then( () => true ),
	] );
	await Promise.all( [ server.stop(), watcher?.stop() ] );
	if ( ! stopped ) {
		throw new Failure(
			`PHP's server stopped by itself. See server.log in ${ site.options.dir }`
		);
	}
}
