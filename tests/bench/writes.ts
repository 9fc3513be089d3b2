import type { TestSite } from '../e2e/support/test-site';
import { interleave, WARM_UP } from './compare';
import { probe } from './probe';

const CONTENT =
	'<!-- wp:paragraph --><p>The council met again.</p><!-- /wp:paragraph -->'.repeat(
		40
	);

/** PHP that makes a post and gives its ID, and the request to time, of which `%d` is that ID. */
type Write = [
	arrange: string,
	route: string,
	body: { to?: string; status?: string },
];

// Each has a title of its own, or core would try ever more slugs before it found a free one.
const post = ( status: string ) =>
	`copydesk_test_post( array( 'post_status' => '${ status }', 'post_title' => wp_generate_uuid4() ) )`;
const DRAFT = `return ${ post( 'draft' ) };`;
const APPROVE = `copydesk_test_rest( 'admin', 'POST', "/copydesk/v1/posts/$id/approvals" ); return $id;`;
const HALF_APPROVED = `$id = ${ post( 'legal' ) }; ${ APPROVE }`;
const halfApprovedChange = ( live: string, content: string ) => `${ live }
	$id = copydesk_test_rest( 'author', 'POST', "/copydesk/v1/posts/$live/change" )['id'];
	copydesk_test_rest( 'author', 'POST', "/wp/v2/posts/$id", array( 'content' => '${ content }', 'status' => 'legal' ) );
	${ APPROVE }`;

const LONG = Array.from(
	{ length: 400 },
	( _, index ) =>
		`<!-- wp:paragraph --><p>${ `The council met ${ index } times. `.repeat( 10 ) }</p><!-- /wp:paragraph -->`
).join( '\n\n' );
const CORRECTED = LONG.replace( '200 times', 'often' );
/** Makes `$live`, with 20,000 words and 500 rows of meta. */
const LARGE = `$live = ${ post( 'publish' ) };
	wp_update_post( array( 'ID' => $live, 'post_content' => '${ LONG }' ) );
	$GLOBALS['wpdb']->query( "INSERT INTO wp_postmeta (post_id, meta_key, meta_value) SELECT $live, CONCAT( 'figure_', seq ), MD5( seq ) FROM seq_1_to_500" );
	clean_post_cache( $live );`;

const save = ( arrange: string, extra = {} ): Write => [
	arrange,
	'/wp/v2/posts/%d',
	{ content: CONTENT, ...extra },
];
const publish = ( arrange: string ): Write => [
	arrange,
	'/copydesk/v1/posts/%d/move',
	{ from: 'legal', to: 'publish' },
];

/** Times each write beside a save without Copydesk. Each request has a new post, so none has more revisions. */
async function measure(
	site: TestSite,
	rounds: number,
	writes: Record< string, Write >,
	baseline = save( DRAFT )
) {
	const requests = [];
	for ( const [ index, [ arrange, route, body ] ] of [
		baseline,
		...Object.values( writes ),
	].entries() ) {
		const ids = await site.php(
			`return array_map( function () { wp_set_current_user( 0 ); ${ arrange } }, range( 1, $args ) );`,
			rounds + WARM_UP
		);
		requests.push( async () => {
			const sample = await probe(
				site,
				index ? 'on' : 'off',
				'editor',
				`/wp-json${ route.replace( '%d', ids.pop() ) }`,
				body
			);
			// An approval that is not the last is a success too, and costs less.
			const wanted = body.to ?? body.status;
			if ( wanted && JSON.parse( sample.text ).status !== wanted ) {
				throw new Error( `No move to ${ wanted }: ${ sample.text }` );
			}
			return sample;
		} );
	}
	const [ off, ...samples ] = await interleave( rounds, requests );
	return Object.fromEntries(
		Object.keys( writes ).map( ( name, index ) => [
			name,
			{ off, on: samples[ index ] },
		] )
	);
}

export function plainSave( site: TestSite, rounds: number ) {
	return measure( site, rounds, { 'Plain save': save( DRAFT ) } );
}

/** Leaves the settings and the posts as it found them. */
export async function saves( site: TestSite, rounds: number ) {
	const { revision, ...settings } = await site.settings( {} );
	await site.php(
		`$wpdb->query( "CREATE TABLE kept (PRIMARY KEY (ID)) SELECT ID, post_status FROM $wpdb->posts" );`
	);

	const usual = await measure( site, rounds, {
		'Plain save': save( DRAFT ),
		'Save with a move': save( DRAFT, {
			status: 'pending',
			copydesk: { from: 'draft' },
		} ),
	} );

	// First, so that the template has no posts to relocate.
	await site.php(
		`$wpdb->query( "UPDATE $wpdb->posts SET post_status = 'draft' WHERE post_status IN ('pitch', 'assigned', 'in-progress', 'pending')" );`
	);
	const { code, stderr } = await site.wp( [
		'copydesk',
		'template',
		'apply',
		'regulated',
	] );
	if ( code ) {
		throw new Error( stderr );
	}
	const regulated = await measure( site, rounds, {
		'Regulated: plain save': save( DRAFT ),
		'Regulated: save with a move': save( DRAFT, {
			status: 'legal',
			copydesk: { from: 'draft' },
		} ),
		'Regulated: save that outdates an approval': save( HALF_APPROVED ),
		'Regulated: second approval, which publishes': publish( HALF_APPROVED ),
		'Regulated: second approval, which applies a change': publish(
			halfApprovedChange( `$live = ${ post( 'publish' ) };`, CONTENT )
		),
	} );
	const large = await measure(
		site,
		Math.ceil( rounds / 5 ),
		{
			'Regulated: the same, with 20,000 words and 500 meta rows': publish(
				halfApprovedChange( LARGE, CORRECTED )
			),
		},
		save( `${ LARGE } return $live;`, { content: CORRECTED } )
	);

	await site.php(
		`$wpdb->query( "DELETE p FROM $wpdb->posts p LEFT JOIN kept USING (ID) WHERE kept.ID IS NULL" );`
	);
	await site.settings( settings );
	await site.php( `$wpdb->query( "UPDATE $wpdb->posts p JOIN kept USING (ID) SET p.post_status = kept.post_status" );
		$wpdb->query( 'DROP TABLE kept' );` );
	return { ...usual, ...regulated, ...large };
}

/** Times switching the plugin off and on with every post at a step. */
export async function switching( site: TestSite ) {
	await site.php(
		`$wpdb->query( "UPDATE $wpdb->posts SET post_status = 'pitch' WHERE post_type = 'post'" );`
	);
	const rows = [];
	for ( const call of [ 'deactivate_plugins', 'activate_plugin' ] ) {
		rows.push(
			await site.php(
				`require_once ABSPATH . 'wp-admin/includes/plugin.php';
				list( $started, $queries ) = array( microtime( true ), get_num_queries() );
				$args( 'copydesk/plugin.php' );
				return array( "$args()", sprintf( '%.1f s', microtime( true ) - $started ), get_num_queries() - $queries );`,
				call
			)
		);
	}
	return rows;
}
