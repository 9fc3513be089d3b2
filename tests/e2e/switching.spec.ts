import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { intercept } from './support/network';
import { arrange, copied } from './support/other-plugins';
import { expect, expectAccessible, test } from './support/test';
import type { TestSite } from './support/test-site';

const folder = ( site: TestSite ) =>
	join( site.root, 'wp-content/plugins/edit-flow' );

test.afterEach( ( { site } ) =>
	rmSync( folder( site ), { recursive: true, force: true } )
);

test( 'an administrator switches from Edit Flow by keyboard @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	mkdirSync( folder( site ), { recursive: true } );
	writeFileSync(
		join( folder( site ), 'edit_flow.php' ),
		`<?php
		// Plugin Name: Edit Flow
		define( 'EDIT_FLOW_VERSION', '0.9.9' );
		add_action( 'init', fn () => array_map( fn ( $slug ) => register_post_status( $slug, array( 'protected' => true ) ), array( 'idea', 'writing', 'legal', 'qa' ) ) );`
	);
	await arrange(
		site,
		`Fixtures::edit_flow( options: array( 'default_status' => 'writing' ) );
		Fixtures::term( 'post_status', 'qa', 'Q&amp;A &lt;img src=x&gt;' );
		Fixtures::posts( 1500, 'legal', Fixtures::edit_flow_field( 'angle', 'paragraph' ) );
		update_option( 'active_plugins', array( ...get_option( 'active_plugins' ), 'edit-flow/edit_flow.php' ) );`
	);
	// The connection drops once, while the values are copied.
	const onNextCopy = await intercept( page, /migrations.*values/ );
	onNextCopy( ( route ) => route.abort() );
	await logIn( 'admin' );

	await page.goto( '/wp-admin/plugins.php' );
	await expect(
		page.getByText( 'Copydesk leaves Posts and Pages to it' )
	).toBeVisible();
	await page
		.getByRole( 'link', { name: 'Import its workflow first' } )
		.press( 'Enter' );
	const section = page.getByRole( 'region', {
		name: 'Switch from Edit Flow',
	} );
	await section
		.getByRole( 'button', { name: 'Review and Import' } )
		.press( 'Enter' );

	const dialog = page.getByRole( 'dialog', {
		name: 'Import from Edit Flow?',
	} );
	await expect( dialog ).toContainText(
		'Idea, Writing, Legal, Q&A <img src=x>.'
	);
	await expect( dialog ).toContainText( 'New posts started at “Writing”' );
	await expectAccessible( page, '.copydesk-dialog' );
	expect( await copied( site, 'angle' ) ).toEqual( [ 0, 0 ] );
	await page.keyboard.press( 'Tab' );
	await page.keyboard.press( 'Tab' );
	await page.keyboard.press( 'Enter' );

	await expect(
		section.getByRole( 'button', { name: 'Continue' } )
	).toBeFocused();
	await page.keyboard.press( 'Enter' );
	await expect( section ).toContainText(
		'The import is complete. 1,500 field values were copied.'
	);
	await expect(
		section.getByRole( 'button', { name: 'Import Again' } )
	).toBeFocused();
	await expectAccessible( page, '#copydesk-panel-tools' );
	expect( await copied( site, 'angle' ) ).toEqual( [ 1500, 1500 ] );

	await page.keyboard.press( 'Tab' );
	await page.keyboard.press( 'Enter' );
	await expect( page.getByText( 'Plugin deactivated.' ) ).toBeVisible();
	await expect( page.getByText( 'is still active' ) ).toBeHidden();

	const { body } = await site.rest( 'editor', 'POST', '/wp/v2/posts', {
		title: 'New',
	} );
	expect( ( await site.stored( body.id ) ).post_status ).toBe( 'idea' );
	await page.goto( '/wp-admin/edit.php' );
	await expect(
		page.getByRole( 'link', { name: 'Legal (1,500)' } )
	).toBeVisible();
} );
