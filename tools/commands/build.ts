import { ensureNodePackages } from '../system/packages';
import { nodeBin } from '../system/paths';
import { run } from '../system/process';

/** Builds the named folders of src/ into build/, or all of them. */
export default async function build( entries: string[] ): Promise< void > {
	await ensureNodePackages();
	await run( nodeBin( 'wp-scripts' ), [ 'build' ], {
		env: { ENTRIES: entries.join( ',' ) },
		show: true,
	} );
}
