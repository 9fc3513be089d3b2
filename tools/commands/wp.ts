import { lastPort, localSite } from '../site/local';
import { ensurePhp } from '../system/prerequisites';

/** Runs WP-CLI against the local site. */
export default async function wp( args: string[] ): Promise< void > {
	const site = localSite( lastPort() );
	await ensurePhp();
	// An installed site is left as it is, because it may be running.
	if ( ! site.isInstalled ) {
		await site.prepare();
	}
	process.exitCode = (
		await site.wp( args, { show: true, cwd: process.env.INIT_CWD } )
	).code;
}
