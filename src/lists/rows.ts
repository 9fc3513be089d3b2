/** What the server says about an unpublished row. */
export interface Offers {
	/** The label of the status that the post has. */
	label: string;
	/** The statuses that the user may move it to. */
	open: string[];
	/** Why the next one is not among them. */
	hint: string;
}

export interface Row {
	id: string;
	status: string;
	/** Missing for a live post, which is WordPress's business. */
	offers?: Offers;
}

/** Reads the hidden data that WordPress prints with each row that the user may edit. */
export function readRow( id: string ): Row | undefined {
	const data = document.getElementById( `inline_${ id }` );
	const status = data?.querySelector( '._status' )?.textContent;
	const offers = data?.querySelector( '.copydesk-offers' )?.textContent;
	return status
		? { id, status, offers: offers ? JSON.parse( offers ) : undefined }
		: undefined;
}

export function tickedRows(): Row[] {
	const boxes = document.querySelectorAll< HTMLInputElement >(
		'#the-list input[name="post[]"]:checked'
	);
	return [ ...boxes ].flatMap( ( box ) => readRow( box.value ) ?? [] );
}

export function hiddenField( name: string, value: string ) {
	return Object.assign( document.createElement( 'input' ), {
		type: 'hidden',
		name,
		value,
	} );
}
