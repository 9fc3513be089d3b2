import { readConfig } from '../../src/shared/config';

test( 'each entry point reads its own configuration', () => {
	window.copydeskConfig = { editor: { a: 1 }, board: { a: 2 } };
	expect( readConfig( 'board' ) ).toEqual( { a: 2 } );
} );
