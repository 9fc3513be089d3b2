import { join } from 'node:path';
import { expect, test } from './support/test';

const STAND_INS = join( __dirname, '../php/Screens/Builders' );

/** An editor with Elementor's globals, and with its Publish button, which acts only on core's statuses. */
const EDITOR = `
	const hooks = [];
	let loaded;
	const settings = { controls: {}, set: ( key, value ) => ( settings[ key ] = value ) };
	const current = { id: start.id, config: start.config, container: { settings } };
	const add = ( tag, html, onclick, parent = document.body ) =>
		parent.appendChild( Object.assign( document.createElement( tag ), { innerHTML: html, onclick } ) );
	const show = ( { headerMessage, message, strings, onConfirm } ) => {
		const dialog = add( 'dialog', headerMessage + ': ' + message );
		add( 'button', strings.confirm, () => ( dialog.remove(), onConfirm() ), dialog );
		dialog.show();
	};
	window.$e = { hooks: { registerUIAfter: ( hook ) => hooks.push( hook ) }, modules: { hookUI: { After: class {} } } };
	window.elementorCommon = { dialogsManager: { createWidget: ( type, options ) => ( { show: () => show( options ) } ) } };
	window.elementor = {
		on: ( name, listener ) => ( loaded = listener ),
		documents: { getCurrent: () => current },
		notifications: { showToast: ( { message } ) => add( 'p', message ) },
	};
	window.dispatchEvent( new Event( 'elementor/init' ) );
	loaded( current );
	add( 'button', 'Publish', async () => {
		if ( settings.post_status === 'draft' ) {
			const data = await ( await fetch( location.href + '&save=publish' ) ).json();
			settings.post_status = 'publish';
			Object.assign( current.config, data.config.document );
			hooks.forEach( ( hook ) => hook.apply( {}, { data } ) );
		}
	} );`;

test( 'Elementor’s Publish saves the words, says why the post stays, and offers each next step @matrix', async ( {
	site,
	page,
	logIn,
} ) => {
	const id = await site.post( 'in-progress' );
	site.plugin( `
		add_action( 'admin_action_elementor', function () {
			require '${ STAND_INS }/ElementorStandIn.php';
			$document = new Copydesk\\Tests\\Screens\\Builders\\ElementorStandIn( ${ id } );
			if ( isset( $_GET['save'] ) ) {
				wp_send_json( $document->save( $_GET['save'], 'New words.' ) );
			}
			do_action( 'elementor/editor/after_enqueue_scripts' );
			echo '<!doctype html><body>';
			wp_scripts()->do_items();
			printf( '<script>const start = %s;', wp_json_encode( array( 'id' => ${ id }, 'config' => $document->config() ) ) );
			exit( base64_decode( '${ btoa( EDITOR ) }' ) . '</script>' );
		} );` );
	await logIn( 'editor' );
	await page.goto( `/wp-admin/post.php?post=${ id }&action=elementor` );

	for ( const [ from, to ] of [
		[ 'In Progress', 'Draft' ],
		[ 'Draft', 'Pending Review' ],
	] ) {
		await page.getByRole( 'button', { name: 'Publish' } ).click();
		await expect( page.getByRole( 'dialog' ) ).toContainText(
			`Saved, and still at ${ from }: Publish Guard`
		);
		await page.getByRole( 'button', { name: `Move to ${ to }` } ).click();
		await expect( page.getByText( `Moved to ${ to }.` ) ).toBeVisible();
	}
	expect( await site.stored( id ) ).toMatchObject( {
		post_status: 'pending',
		post_content: 'New words.',
	} );
} );
