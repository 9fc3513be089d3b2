const { existsSync, readdirSync } = require( 'node:fs' );
const { join } = require( 'node:path' );

const DEFAULTS = require.resolve( '@wordpress/scripts/config/webpack.config' );

const only = process.env.ENTRIES ? process.env.ENTRIES.split( ',' ) : undefined;
const entryFile = ( name ) =>
	[ 'index.tsx', 'index.ts' ]
		.map( ( file ) => join( __dirname, 'src', name, file ) )
		.find( existsSync );

// Each folder of src/ with an index file builds into its own folder of build/. They are separate
// compilations, so that changing one never changes another's committed files.
module.exports = readdirSync( join( __dirname, 'src' ) )
	.filter(
		( name ) => entryFile( name ) && ( ! only || only.includes( name ) )
	)
	.map( ( name ) => {
		// Plugin instances keep state, so each compilation loads its own.
		delete require.cache[ DEFAULTS ];
		const defaults = require( DEFAULTS );
		return {
			...defaults,
			name,
			entry: { index: entryFile( name ) },
			output: {
				...defaults.output,
				path: join( __dirname, 'build', name ),
				uniqueName: `copydesk-${ name }`,
			},
			// The default would split files named style.scss off into a second stylesheet.
			optimization: { ...defaults.optimization, splitChunks: false },
			stats: 'errors-warnings',
		};
	} );
