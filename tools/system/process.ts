import {
	spawn,
	type ChildProcess,
	type SpawnOptions,
} from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { Failure } from './failure';
import { ROOT } from './paths';

export interface Outcome {
	code: number;
	stdout: string;
	stderr: string;
}

export interface RunOptions {
	cwd?: string;
	env?: Record< string, string >;
	input?: string;
	/** Attach the command to the terminal rather than collect its output. */
	show?: boolean;
}

/** Runs a command to its end, whatever its exit code. */
export function attempt(
	command: string,
	args: string[],
	options: RunOptions = {}
): Promise< Outcome > {
	return new Promise( ( resolve ) => {
		const child = spawn( command, args, {
			cwd: options.cwd ?? ROOT,
			env: { ...process.env, ...options.env },
			stdio: options.show ? 'inherit' : 'pipe',
		} );
		const outcome: Outcome = { code: 1, stdout: '', stderr: '' };
		child.stdout
			?.setEncoding( 'utf8' )
			.on( 'data', ( text ) => ( outcome.stdout += text ) );
		child.stderr
			?.setEncoding( 'utf8' )
			.on( 'data', ( text ) => ( outcome.stderr += text ) );
		// A command may exit without reading its input; its exit code tells the rest.
		child.stdin?.on( 'error', () => {} ).end( options.input );
		child.on( 'error', ( error ) =>
			resolve( { ...outcome, stderr: error.message } )
		);
		child.on( 'close', ( code ) =>
			resolve( { ...outcome, code: code ?? 1 } )
		);
	} );
}

/** Runs a command that must succeed, and returns its output. */
export async function run(
	command: string,
	args: string[],
	options: RunOptions = {}
): Promise< string > {
	const { code, stdout, stderr } = await attempt( command, args, options );
	if ( code !== 0 ) {
		throw new Failure(
			`${ [ command, ...args ].join( ' ' ) } failed.\n${ stdout }${ stderr }`.trim()
		);
	}
	return stdout;
}

export interface Daemon {
	child: ChildProcess;
	stop: () => Promise< void >;
}

// The shell kills its process group when its input closes. That takes the command's own workers
// with it, and also happens when this process is killed outright.
const TETHER =
	'exec 3<&0; (read _ <&3; kill -TERM 0) >/dev/null 2>&1 & exec "$@" </dev/null 3<&-';

/** Starts a long-running command that never outlives this process. */
export function daemon(
	command: string,
	args: string[],
	{
		output,
		...options
	}: Pick< SpawnOptions, 'cwd' | 'env' > & { output: number | 'inherit' }
): Daemon {
	const child = spawn( 'sh', [ '-c', TETHER, 'sh', command, ...args ], {
		cwd: ROOT,
		...options,
		detached: true,
		stdio: [ 'pipe', output, output ],
	} );
	const exited = new Promise< void >( ( resolve ) =>
		child.once( 'exit', () => resolve() )
	);
	return {
		child,
		stop: () => {
			child.stdin?.destroy();
			return exited;
		},
	};
}

/** Finds the first of the commands on PATH, or in the folders where Debian keeps servers. */
export function which( ...names: string[] ): string | undefined {
	const folders = [
		...( process.env.PATH ?? '' ).split( delimiter ),
		'/usr/sbin',
	];
	return names
		.flatMap( ( name ) =>
			folders.map( ( folder ) => join( folder, name ) )
		)
		.find( ( path ) => {
			try {
				accessSync( path, constants.X_OK );
				return true;
			} catch {
				return false;
			}
		} );
}
