import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { arrange, copied } from './support/other-plugins';
import { expect, test } from './support/test';
import type { TestSite } from './support/test-site';

/** Runs `wp copydesk`, and expects an exit code. */
async function wp(
	site: TestSite,
	code: number,
	args: string | string[],
	input?: string
) {
	const outcome = await site.wp(
		[
			'copydesk',
			...( typeof args === 'string' ? args.split( ' ' ) : args ),
		],
		{ input }
	);
	expect(
		outcome.code,
		`${ args }: ${ outcome.stdout }${ outcome.stderr }`
	).toBe( code );
	return outcome;
}

const json = async ( site: TestSite, code: number, args: string ) =>
	JSON.parse( ( await wp( site, code, `${ args } --format=json` ) ).stdout );

const statuses = ( site: TestSite, ...ids: number[] ) =>
	site.php( `return array_map( 'get_post_status', $args );`, ids );

test( 'move obeys the rules, and history shows what it did', async ( {
	site,
} ) => {
	const [ pitch, review, last ] = await site.php(
		`copydesk_test_rules( array( 'assigned' => array( 'approvers' => array( 'roles' => array( 'editor' ) ) ) ) );
		return array_map( fn ( $status ) => copydesk_test_post( array( 'post_status' => $status ) ), array( 'pitch', 'assigned', 'pending' ) );`
	);

	const refusals = await Promise.all( [
		wp( site, 1, `move ${ pitch } publish --user=admin` ),
		wp( site, 1, `move ${ pitch } --to=nowhere` ),
		wp( site, 1, `move ${ last } --from=draft --to=publish` ),
		wp( site, 1, 'history 987654' ),
	] );
	expect( refusals.map( ( { stderr } ) => stderr ) ).toEqual(
		[
			'Publish Guard',
			'is not a status',
			'now at Pending Review',
			'no post',
		].map( ( text ) => expect.stringContaining( text ) )
	);
	expect(
		await json(
			site,
			1,
			`move ${ pitch } ${ review } ${ last } 987654 --dry-run`
		)
	).toMatchObject( [
		{ id: pitch, to: 'assigned', result: 'allowed' },
		{ result: 'refused', reason: expect.stringContaining( 'approval' ) },
		{
			result: 'refused',
			reason: expect.stringContaining( '--to=publish' ),
		},
		{ result: 'refused' },
	] );
	expect( await statuses( site, pitch, review, last ) ).toEqual( [
		'pitch',
		'assigned',
		'pending',
	] );

	const note = 'O\'Neil \\ "校正" \u001b[2J%s';
	await wp( site, 0, [
		'move',
		`${ pitch }`,
		`${ pitch }`,
		`${ review }`,
		'--user=editor',
		`--note=${ note }`,
	] );
	await wp( site, 0, `move ${ last } --to=publish` );
	expect( await statuses( site, pitch, review, last ) ).toEqual( [
		'assigned',
		'in-progress',
		'publish',
	] );

	expect( await json( site, 0, `history ${ review }` ) ).toMatchObject( [
		{
			from: 'assigned',
			to: 'in-progress',
			user: ( await site.login( 'editor' ) ).id,
			route: 'cli',
			note,
		},
	] );
	expect(
		( await wp( site, 0, `history ${ review }` ) ).stdout
	).not.toContain( '\u001b' );
} );

test( 'under a template, two people approve the text that they saw, and the audit trail shows it', async ( {
	site,
} ) => {
	await wp( site, 0, 'template apply regulated --yes' );
	const id = await site.post( 'legal' );
	const seen = `--seen=${ ( await wp( site, 0, `approvals ${ id } --fingerprint` ) ).stdout.trim() }`;
	expect(
		(
			await wp(
				site,
				0,
				`approve ${ id } --user=editor --note==1+1 ${ seen }`
			)
		).stdout
	).toContain( '1 of 2' );

	await site.rest( 'author', 'POST', `/wp/v2/posts/${ id }`, {
		content: 'Other words.',
	} );
	const [ listed, ...refusals ] = await Promise.all( [
		json( site, 0, `approvals ${ id }` ),
		wp( site, 1, `approve ${ id } --user=admin ${ seen }` ),
		wp( site, 1, `move ${ id } publish --user=admin ${ seen }` ),
		wp( site, 1, `approve ${ id }` ),
		wp( site, 1, 'audit --from=2026-02-31' ),
	] );
	expect( listed ).toMatchObject( [ { step: 'legal', outdated: true } ] );
	expect( refusals.map( ( { stderr } ) => stderr ) ).toEqual(
		[ 'changed', 'changed', '--user', 'YYYY-MM-DD' ].map( ( text ) =>
			expect.stringContaining( text )
		)
	);

	await wp( site, 0, `approve ${ id } --user=editor` );
	await wp( site, 0, `move ${ id } publish --user=admin` );
	const [ trail, csv, earlier ] = await Promise.all( [
		json( site, 0, `audit ${ id } --texts` ),
		wp( site, 0, 'audit --from=2020-01-01' ),
		json( site, 0, 'audit --to=2019-12-31' ),
	] );
	expect( trail ).toMatchObject( [
		{ event: 'approval', note: '=1+1', ended: 'renewed' },
		{ event: 'approval', text: { content: 'Other words.' } },
		{ event: 'approval', route: 'cli' },
		{ event: 'move', to: 'publish' },
	] );
	expect( csv.stdout ).toContain( ",'=1+1," );
	expect( earlier ).toEqual( [] );
} );

test( 'settings travel through a file, and posts that lose their step need a destination', async ( {
	site,
} ) => {
	const id = await site.post( 'in-progress' );
	const path = join( site.options.dir, 'settings.json' );
	await wp( site, 0, [ 'settings', 'export', path ] );
	const settings = JSON.parse( readFileSync( path, 'utf8' ) );
	settings.workflows[ 0 ].steps.splice( 2, 1 );
	settings.workflows[ 0 ].steps[ 0 ].approvers.users = [ 'editor', 'ghost' ];
	const file = `\uFEFF${ JSON.stringify( settings ) }\r\n`;

	const [ dry, unanswered ] = await Promise.all( [
		wp( site, 0, 'settings import - --dry-run', file ),
		wp( site, 1, 'settings import -', file ),
		wp( site, 1, 'settings import - --relocate=in-progress:publish', file ),
		wp( site, 1, 'settings import -', '{"version":1' ),
		wp( site, 1, [ 'settings', 'import', `${ path }.missing` ] ),
	] );
	expect( dry.stdout ).toContain( '1 goes from “In Progress” to “Assigned”' );
	expect( dry.stderr ).toContain( 'ghost' );
	expect( unanswered.stderr ).toContain(
		'--relocate=post/in-progress:assigned'
	);
	expect(
		( await wp( site, 0, 'settings export --format=json' ) ).stdout
	).toBe( readFileSync( path, 'utf8' ) );

	await wp( site, 0, 'settings import - --relocate=in-progress:draft', file );
	expect( await statuses( site, id ) ).toEqual( [ 'draft' ] );
	const steps = await json( site, 0, 'status list --post_type=post' );
	expect( steps.map( ( { slug }: { slug: string } ) => slug ) ).toEqual( [
		'pitch',
		'assigned',
		'draft',
		'pending',
	] );
	expect( steps[ 2 ].posts ).toBeGreaterThan( 0 );
} );

test( 'migrate copies each value once, and repair waits for it', async ( {
	site,
} ) => {
	await wp( site, 1, 'migrate' );
	const [ theirs, lost ] = await arrange(
		site,
		`Fixtures::edit_flow();
		Fixtures::posts( 4500, 'idea', Fixtures::edit_flow_field( 'angle', 'text' ) );
		return array_map( fn ( $status ) => copydesk_test_post( array( 'post_status' => $status ) ), array( 'legal', 'lost' ) );`
	);
	const [ refused, dry ] = await Promise.all( [
		wp( site, 1, 'repair' ),
		json( site, 0, 'migrate --dry-run' ),
	] );
	expect( refused.stderr ).toContain( 'wp copydesk migrate edit-flow' );
	expect( dry ).toContainEqual( {
		type: 'change',
		message: '“Angle” is copied for 4,500 posts.',
	} );
	expect( await copied( site, 'angle' ) ).toEqual( [ 0, 0 ] );

	// One of the two may lose the race for the settings. No value may be stored twice.
	const rivals = await Promise.all(
		[ 1, 2 ].map( () => site.wp( [ 'copydesk', 'migrate', 'edit-flow' ] ) )
	);
	expect( rivals.map( ( { code } ) => code ) ).toContain( 0 );
	expect( await copied( site, 'angle' ) ).toEqual( [ 4500, 4500 ] );
	expect( ( await wp( site, 0, 'status list --format=ids' ) ).stdout ).toBe(
		'idea writing legal draft pending'
	);

	expect( await json( site, 0, 'repair --dry-run' ) ).toEqual( [
		{ status: 'lost', posts: 1 },
	] );
	expect( await statuses( site, lost ) ).toEqual( [ 'lost' ] );
	await wp( site, 0, 'repair' );
	expect( await statuses( site, theirs, lost ) ).toEqual( [
		'legal',
		'idea',
	] );
} );
