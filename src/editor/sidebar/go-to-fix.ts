import { FIELDS_PANEL, PLUGIN } from '../constants';
import { act, read, type Block } from '../core-stores';
import type { Requirement } from '../types';

const FOCUSABLE =
	'button, input, select, textarea, [contenteditable], [role=treeitem]';

function canvas(): Document {
	return (
		document.querySelector< HTMLIFrameElement >(
			'iframe[name=editor-canvas]'
		)?.contentDocument ?? document
	);
}

/** Focuses something that the editor is about to draw, waiting a few seconds for it at most. */
function focus( find: () => Element | null | undefined, frames = 180 ): void {
	window.requestAnimationFrame( () => {
		const found = find();
		const target = found?.matches( FOCUSABLE )
			? found
			: found?.querySelector( FOCUSABLE );
		( target as HTMLElement | undefined )?.focus();
		if ( target && target.ownerDocument.activeElement === target ) {
			target.scrollIntoView( { block: 'nearest' } );
		} else if ( frames ) {
			focus( find, frames - 1 );
		}
	} );
}

function showSidebar( area: string ): void {
	act( 'core/interface' ).enableComplementaryArea( 'core', area );
}

/** On a phone the sidebar covers the post. */
function uncoverCanvas(): void {
	if ( window.matchMedia( '(max-width: 781px)' ).matches ) {
		act( 'core/interface' ).disableComplementaryArea( 'core' );
	}
}

function showPanel( name: string, selector: string ): void {
	act( 'core/block-editor' ).clearSelectedBlock();
	showSidebar( 'edit-post/document' );
	if ( ! read( 'core/editor' ).isEditorPanelEnabled( name ) ) {
		act( 'core/editor' ).toggleEditorPanelEnabled( name );
	}
	if ( ! read( 'core/editor' ).isEditorPanelOpened( name ) ) {
		act( 'core/editor' ).toggleEditorPanelOpened( name );
	}
	focus( () => document.querySelector( selector ) );
}

function showTaxonomy( slug: string ): void {
	showPanel( `taxonomy-panel-${ slug }`, ':not(*)' );
	// Core marks these panels with nothing but their title.
	focus( () => {
		const title = read( 'core' ).getTaxonomy( slug )?.labels.menu_name;
		return [
			...document.querySelectorAll(
				'.editor-sidebar .components-panel__body-toggle'
			),
		].find( ( toggle ) => toggle.textContent === title );
	} );
}

function blocks(): Block[] {
	const { getBlock, getClientIdsWithDescendants } =
		read( 'core/block-editor' );
	return getClientIdsWithDescendants().flatMap(
		( id ) => getBlock( id ) ?? []
	);
}

function showImageWithoutAlt(): void {
	const image = [ ...canvas().querySelectorAll( '[data-block] img' ) ]
		.map( ( img ) =>
			read( 'core/block-editor' ).getBlock(
				img.closest< HTMLElement >( '[data-block]' )?.dataset.block ??
					''
			)
		)
		.find(
			( block ) =>
				block &&
				! block.name.match( /cover|featured|logo/ ) &&
				! block.attributes.isDecorative &&
				! String(
					block.attributes.alt ?? block.attributes.mediaAlt ?? ''
				).trim()
		);
	if ( image ) {
		act( 'core/block-editor' ).selectBlock( image.clientId );
		showSidebar( 'edit-post/block' );
	}
}

/** A meta box's field when one has the key's name, and otherwise the Post sidebar, where panels go. */
function showMeta( key: string ): void {
	const name = window.CSS.escape( key );
	const field = document.querySelector(
		`.edit-post-meta-boxes-area :is([name="${ name }"], #${ name }):not([type=hidden])`
	);
	if ( field && ! field.closest( '.is-side' ) ) {
		act( 'core/preferences' ).set(
			'core/edit-post',
			'metaBoxesMainIsOpen',
			true
		);
		uncoverCanvas();
	} else {
		showSidebar( 'edit-post/document' );
	}
	focus( () => field ?? document.querySelector( `[name="${ name }"]` ) );
}

/** Takes the user to where a requirement can be met. */
export function goToFix( {
	type,
	taxonomy = '',
	key = '',
}: Requirement ): void {
	switch ( type ) {
		case 'title':
			uncoverCanvas();
			return focus(
				() =>
					canvas().querySelector( '.wp-block-post-title' ) ??
					document.querySelector( '.editor-post-title' )
			);
		case 'excerpt':
			return showPanel(
				'post-excerpt',
				'.editor-post-excerpt__dropdown, .editor-post-excerpt'
			);
		case 'featured_image':
			return showPanel( 'featured-image', '.editor-post-featured-image' );
		case 'term':
			return showTaxonomy( taxonomy );
		case 'field':
			return showPanel(
				`${ PLUGIN }/${ FIELDS_PANEL }`,
				`[data-copydesk-field="${ key }"]`
			);
		case 'meta':
			return showMeta( key );
		case 'alt_text':
			return showImageWithoutAlt();
		case 'no_open_notes':
			showSidebar( 'edit-post/collab-history-sidebar' );
			return focus( () =>
				document.querySelector( '.editor-collab-sidebar-panel__thread' )
			);
		default: {
			uncoverCanvas();
			const last = blocks().findLast(
				( block ) => block.name === 'core/paragraph'
			);
			return last
				? act( 'core/block-editor' ).selectBlock( last.clientId, -1 )
				: focus( () =>
						canvas().querySelector(
							'.block-editor-default-block-appender__content'
						)
					);
		}
	}
}
