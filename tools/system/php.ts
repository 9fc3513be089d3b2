import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from './paths';

/** Turns `name=value` settings into arguments for `php`. */
export function ini( ...settings: string[] ): string[] {
	return settings.flatMap( ( setting ) => [ '-d', setting ] );
}

/** For PHP that runs for long. The SQLite drop-in parses SQL in PHP, twice as fast once compiled. */
export const JIT = ini(
	'opcache.enable_cli=1',
	'opcache.jit=tracing',
	'opcache.jit_buffer_size=128M'
);

/** For PHP that runs briefly and often, and would spend most of its time compiling WordPress. */
export function fileCache(): string[] {
	const folder = join( CACHE, 'opcache' );
	mkdirSync( folder, { recursive: true } );
	return ini(
		'opcache.enable_cli=1',
		`opcache.file_cache=${ folder }`,
		'opcache.file_cache_only=1'
	);
}
