import type { TestSite } from '../e2e/support/test-site';
import { interleave } from './compare';
import { probe } from './probe';

/** Measures a request with Copydesk off and on. */
async function offAndOn(
	site: TestSite,
	rounds: number,
	user: string | null,
	path: string
) {
	const [ off, on ] = await interleave(
		rounds,
		[ 'off', 'on' ].map(
			( plugin ) => () => probe( site, plugin, user, path )
		)
	);
	return { off, on };
}

export async function visitors( site: TestSite, rounds: number ) {
	return {
		'A post’s page': await offAndOn( site, rounds, null, '/story-1/' ),
		'REST, ten posts': await offAndOn(
			site,
			rounds,
			null,
			'/wp-json/wp/v2/posts'
		),
		// A quick request needs more rounds for the same precision.
		'REST, one post': await offAndOn(
			site,
			rounds * 2,
			null,
			'/wp-json/wp/v2/posts/1'
		),
	};
}

/** WordPress's own screens, to which we add. */
export async function coreScreens( site: TestSite, rounds: number ) {
	const draft = await site.php(
		`return $wpdb->get_var( "SELECT MIN(ID) FROM $wpdb->posts WHERE post_status = 'draft' AND post_type = 'post'" );`
	);
	return {
		'Post list': await offAndOn(
			site,
			rounds,
			'editor',
			'/wp-admin/edit.php'
		),
		'Editor page': await offAndOn(
			site,
			rounds,
			'editor',
			`/wp-admin/post.php?action=edit&post=${ draft }`
		),
	};
}

const BOARD = 'admin.php?page=copydesk-board';
const FORGET_MEDIANS = `$wpdb->query( "DELETE FROM $wpdb->options WHERE option_name LIKE '%copydesk_medians_%'" );`;
// The seed publishes back from today, so last month is a full one.
const LAST_MONTH = new Date( new Date().setUTCDate( 0 ) )
	.toISOString()
	.slice( 0, 7 );
const SCREENS = [
	[ 'Board', BOARD ],
	[ 'Board, medians not cached', BOARD, FORGET_MEDIANS ],
	[ 'Board, searching for text', `${ BOARD }&search=story+1200` ],
	[
		'Calendar, a full month',
		`admin.php?page=copydesk-calendar&month=${ LAST_MONTH }`,
	],
];

export async function ownScreens( site: TestSite, rounds: number ) {
	const samples = await interleave(
		rounds,
		SCREENS.map( ( [ , path, prepare ] ) => async () => {
			if ( prepare ) {
				await site.php( prepare );
			}
			return probe( site, 'on', 'editor', `/wp-admin/${ path }` );
		} )
	);
	return Object.fromEntries(
		SCREENS.map( ( [ name ], index ) => [ name, samples[ index ] ] )
	);
}
