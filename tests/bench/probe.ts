import { join } from 'node:path';
import { phpLiteral } from '../../tools/site/config';
import type { TestSite } from '../e2e/support/test-site';

export function installProbe( site: TestSite ) {
	site.plugin( `require ${ phpLiteral( join( __dirname, 'probe.php' ) ) };` );
}

/** Core writes its edit lock only when the second has changed, which makes counts of queries vary. */
export function keepEditLockStill( site: TestSite ) {
	site.plugin(
		"add_filter( 'update_post_metadata', fn ( $done, $id, $key ) => '_edit_lock' === $key ?: $done, 10, 3 );"
	);
}

/** Makes a request with Copydesk on or off, and returns what it cost the server. */
export async function probe(
	site: TestSite,
	plugin: 'on' | 'off',
	user: string | null,
	path: string,
	body?: object
) {
	const response = await site.fetch( user, path, {
		method: body ? 'POST' : 'GET',
		headers: {
			'x-probe': plugin,
			...( body && { 'content-type': 'application/json' } ),
		},
		body: body && JSON.stringify( body ),
	} );
	const [ text, figures ] = ( await response.text() ).split( '\n--probe--' );
	if ( ! response.ok || ! figures ) {
		throw new Error(
			`${ path } answered ${ response.status }: ${ text.slice( 0, 500 ) }`
		);
	}
	const cost = JSON.parse( figures );
	return {
		...cost,
		text,
		bytes: Object.values( cost.files ).reduce(
			( sum, size ) => sum + size,
			0
		),
	};
}
