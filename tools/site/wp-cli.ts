import { join } from 'node:path';
import { fileCache, ini } from '../system/php';
import { attempt, type Outcome, type RunOptions } from '../system/process';
import { supportFiles } from './downloads';

export async function wpCli(
	args: string[],
	options: RunOptions = {}
): Promise< Outcome > {
	const phar = join( await supportFiles(), 'wp-cli/wp-cli.phar' );
	const env = {
		WP_CLI_ALLOW_ROOT: '1',
		WP_CLI_DISABLE_AUTO_CHECK_UPDATE: '1',
		...options.env,
	};
	// WP-CLI 2.12 itself raises deprecations on the newest PHP.
	return attempt(
		'php',
		[
			...ini( 'memory_limit=1G', 'error_reporting=E_ALL&~E_DEPRECATED' ),
			...fileCache(),
			phar,
			...args,
		],
		{ ...options, env }
	);
}
