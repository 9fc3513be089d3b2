import { cpSync, existsSync, renameSync, rmSync } from 'node:fs';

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
