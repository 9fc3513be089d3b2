/** Replaces the notices that the server printed above the page, which a save or an import may have outdated. */
export function replaceNotices( html: string ) {
	document
		.querySelectorAll( '.copydesk-import-notice' )
		.forEach( ( notice ) => notice.remove() );
	document
		.querySelector( '.wp-header-end' )
		?.insertAdjacentHTML( 'afterend', html );
}
