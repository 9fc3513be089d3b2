export function download( name: string, json: string ) {
	const link = document.createElement( 'a' );
	link.href = URL.createObjectURL(
		new Blob( [ json ], { type: 'application/json' } )
	);
	link.download = name;
	link.click();
	URL.revokeObjectURL( link.href );
}

/** The bytes as they are: the server works out the encoding. */
export async function toBase64( file: File ) {
	const bytes = new Uint8Array( await file.arrayBuffer() );
	return window.btoa(
		Array.from( bytes, ( byte ) => String.fromCharCode( byte ) ).join( '' )
	);
}
