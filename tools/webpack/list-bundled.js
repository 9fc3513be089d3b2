const { mkdirSync, writeFileSync } = require( 'node:fs' );
const { join } = require( 'node:path' );

const LISTS = join( __dirname, '../../.cache/bundled' );

/**
 * A webpack plugin that lists the folder of each npm package with code in the output.
 *
 * @param {import('webpack').Compiler} compiler
 */
module.exports = ( compiler ) =>
	compiler.hooks.done.tap( 'list-bundled', ( { compilation } ) => {
		const folders = [ ...compilation.chunks ]
			.flatMap( ( chunk ) =>
				compilation.chunkGraph.getChunkModules( chunk )
			)
			.flatMap( ( module ) => module.modules ?? module )
			.flatMap(
				( module ) =>
					module
						.nameForCondition()
						?.match( /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/ ) ?? []
			);
		mkdirSync( LISTS, { recursive: true } );
		writeFileSync(
			join( LISTS, `${ compiler.name }.json` ),
			JSON.stringify( [ ...new Set( folders ) ] )
		);
	} );
