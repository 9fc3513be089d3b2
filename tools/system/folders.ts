import { createHash } from 'node:crypto';
import {
	cpSync,
	existsSync,
	readdirSync,
	readFileSync,
	renameSync,
	rmSync,
	statSync,
} from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths';

/** Copies a folder so that it appears in one step. Of two processes that race, the first wins. */
export function keepCopy( from: string, to: string ): void {
	const scratch = `${ to }-${ process.pid }`;
	cpSync( from, scratch, { recursive: true } );
	try {
		renameSync( scratch, to );
	} catch ( error ) {
		rmSync( scratch, { recursive: true } );
		if ( ! existsSync( to ) ) {
			throw error;
		}
	}
}

/** A hash of the names and contents of some files and folders of the checkout. */
export function hashFiles( paths: string[] ): string {
	const hash = createHash( 'sha256' );
	const add = ( path: string ): void => {
		const full = join( ROOT, path );
		if ( statSync( full, { throwIfNoEntry: false } )?.isDirectory() ) {
			readdirSync( full )
				.sort()
				.forEach( ( name ) => add( join( path, name ) ) );
		} else if ( existsSync( full ) ) {
			hash.update( `\0${ path }\0` ).update( readFileSync( full ) );
		}
	};
	paths.forEach( add );
	return hash.digest( 'hex' );
}
