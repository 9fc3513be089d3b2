import { join, resolve } from 'node:path';

export const ROOT = resolve( __dirname, '../..' );
export const CACHE = join( ROOT, '.cache' );

/** The path of a command that npm installed. */
export function nodeBin( name: string ): string {
	return join( ROOT, 'node_modules/.bin', name );
}
