import { ensureComposerPackages, ensureNodePackages } from '../system/packages';
import { nodeBin } from '../system/paths';
import { attempt } from '../system/process';

/** Fixes the layout of the given files and folders, or of all code. */
export default async function format( paths: string[] ): Promise< void > {
	await Promise.all( [ ensureNodePackages(), ensureComposerPackages() ] );
	const targets = paths.length
		? paths
		: [ 'src', 'tools', 'tests', 'includes' ];
	const scripts = targets.map( ( path ) =>
		/\.\w+$/.test( path ) ? path : `${ path }/**/*.{ts,tsx,mjs,scss}`
	);
	await Promise.all( [
		attempt(
			nodeBin( 'prettier' ),
			[
				'--write',
				'--log-level=warn',
				'--ignore-unknown',
				'--no-error-on-unmatched-pattern',
				...scripts,
			],
			{ show: true }
		),
		attempt(
			'php',
			[
				'vendor/bin/phpcbf',
				'-q',
				...targets.filter( ( path ) => ! /\.(?!php)\w+$/.test( path ) ),
			],
			{ show: true }
		),
	] );
}
