import { ensureNodePackages } from '../system/packages';
import { nodeBin } from '../system/paths';
import { run } from '../system/process';
import pot from './pot';

/** Builds the named folders of src/ into build/, or all of them and then the .pot file. */
export default async function build( entries: string[] ): Promise< void > {
	await ensureNodePackages();
	await run( nodeBin( 'wp-scripts' ), [ 'build' ], {
		env: { ENTRIES: entries.join( ',' ) },
		show: true,
	} );
	if ( ! entries.length ) {
		await pot();
	}
}
