/**
 * Copies text that is still on its way, and tells whether that worked. Call it straight from the
 * click: Safari allows no write after a wait, but takes a promise.
 */
export async function copyWhenReady(
	text: Promise< string >
): Promise< boolean > {
	const blob = text.then(
		( value ) => new Blob( [ value ], { type: 'text/plain' } )
	);
	// The caller reports a failure to get the text.
	blob.catch( () => {} );
	try {
		await navigator.clipboard.write( [
			new ClipboardItem( { 'text/plain': blob } ),
		] );
		return true;
	} catch {
		return false;
	}
}

/** Copies a field's text the old way, the only one on a site without HTTPS. */
export function copyField( field: HTMLInputElement ): boolean {
	field.focus();
	field.select();
	return field.ownerDocument.execCommand( 'copy' );
}
