import type { TestSite } from './test-site';

function value( item: unknown ): string {
	if ( item instanceof Date ) {
		return `<value><dateTime.iso8601>${ item.toISOString().replace( /-|\.\d+Z/g, '' ) }</dateTime.iso8601></value>`;
	}
	if ( typeof item === 'object' && item ) {
		const members = Object.entries( item ).map(
			( [ name, member ] ) =>
				`<member><name>${ name }</name>${ value( member ) }</member>`
		);
		return `<value><struct>${ members.join( '' ) }</struct></value>`;
	}
	const type = typeof item === 'number' ? 'int' : 'string';
	return `<value><${ type }>${ item }</${ type }></value>`;
}

/** Calls an XML-RPC method over HTTP, and returns the XML of its answer. */
export async function xmlRpc(
	site: TestSite,
	method: string,
	params: unknown[]
) {
	const response = await site.fetch( null, '/xmlrpc.php', {
		method: 'POST',
		body: `<?xml version="1.0"?><methodCall><methodName>${ method }</methodName><params>${ params.map( ( param ) => `<param>${ value( param ) }</param>` ).join( '' ) }</params></methodCall>`,
	} );
	return response.text();
}
