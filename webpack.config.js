const { existsSync, readdirSync } = require( 'node:fs' );
const { join } = require( 'node:path' );
const listBundled = require( './tools/webpack/list-bundled' );

const DEFAULTS = require.resolve( '@wordpress/scripts/config/webpack.config' );

const only = process.env.ENTRIES ? process.env.ENTRIES.split( ',' ) : undefined;
const entryFile = ( name ) =>
	[ 'index.tsx', 'index.ts' ]
		.map( ( file ) => join( __dirname, 'src', name, file ) )
		.find( existsSync );

// A lazy chunk carries its own styles, which spares the entry the code that would load them.
const inlineLazyStyles = ( rule, entry ) =>
	rule.test.test( '.scss' )
		? {
				test: rule.test,
				oneOf: [
					{ issuer: entry, use: rule.use },
					{
						use: [
							require.resolve( './tools/webpack/inline-style' ),
							// Less the two loaders that make a file of it.
							...rule.use.slice( 2 ),
						],
					},
				],
			}
		: rule;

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
		// As for scripts, or browsers would keep a chunk's old stylesheet after an update.
		defaults.plugins.find(
			( plugin ) => plugin.constructor.name === 'MiniCssExtractPlugin'
		).options.chunkFilename = '[name].css?ver=[contenthash]';
		const rules = defaults.module.rules.map( ( rule ) =>
			name === 'editor'
				? inlineLazyStyles( rule, entryFile( name ) )
				: rule
		);
		return {
			...defaults,
			module: { ...defaults.module, rules },
			plugins: [ ...defaults.plugins, listBundled ],
			name,
			entry: { index: entryFile( name ) },
			output: {
				...defaults.output,
				path: join( __dirname, 'build', name ),
				hashDigestLength: 8,
				uniqueName: `copydesk-${ name }`,
			},
			// The default would split files named style.scss off into a second stylesheet.
			optimization: { ...defaults.optimization, splitChunks: false },
			stats: 'errors-warnings',
		};
	} );
