import { Failure } from './failure';
import { run, which } from './process';

/** PHP extensions, each with the suffix of the Debian package that holds it. */
const EXTENSIONS = {
	pdo_sqlite: 'sqlite3',
	mbstring: 'mbstring',
	dom: 'xml',
	simplexml: 'xml',
	xmlwriter: 'xml',
	mysqli: 'mysql',
	redis: 'redis',
} as const;

type Extension = keyof typeof EXTENSIONS;

async function install( what: string, packages: string[] ): Promise< void > {
	const isRoot = process.getuid?.() === 0;
	if ( ! which( 'apt-get' ) || ( ! isRoot && ! which( 'sudo' ) ) ) {
		throw new Failure(
			`Missing: ${ what }. Install that (on Debian: ${ packages.join( ' ' ) }) and run the command again.`
		);
	}
	console.error(
		`Missing: ${ what }. Installing ${ packages.join( ' ' ) } with apt.`
	);
	const apt = ( ...args: string[] ): Promise< string > =>
		run( isRoot ? 'env' : 'sudo', [
			'DEBIAN_FRONTEND=noninteractive',
			'apt-get',
			'-qq',
			...args,
		] );
	await apt( 'update' );
	await apt( 'install', '-y', '--no-install-recommends', ...packages );
}

async function inspectPhp(): Promise< {
	version: string;
	id: number;
	loaded: string[];
} > {
	const script =
		'echo "\\n", json_encode([PHP_MAJOR_VERSION.".".PHP_MINOR_VERSION, PHP_VERSION_ID, get_loaded_extensions()]);';
	const output = await run( 'php', [ '-r', script ] );
	const [ version, id, loaded ] = JSON.parse(
		output.slice( output.lastIndexOf( '\n' ) )
	) as [ string, number, string[] ];
	return {
		version,
		id,
		loaded: loaded.map( ( name ) => name.toLowerCase() ),
	};
}

/** Checks PHP and the extensions that the site needs, plus any others, installing what it can. */
export async function ensurePhp( ...others: Extension[] ): Promise< void > {
	if ( ! which( 'php' ) ) {
		throw new Failure(
			'PHP 8.1 or newer is needed, and there is no `php` on PATH.'
		);
	}
	const php = await inspectPhp();
	if ( php.id < 80100 ) {
		throw new Failure(
			`PHP 8.1 or newer is needed. This is ${ php.version }.`
		);
	}
	const wanted: Extension[] = [
		'pdo_sqlite',
		'mbstring',
		'dom',
		'simplexml',
		...others,
	];
	const missing = wanted.filter( ( name ) => ! php.loaded.includes( name ) );
	if ( ! missing.length ) {
		return;
	}
	const what = `the PHP extension ${ missing.join( ', ' ) }`;
	await install( what, [
		...new Set(
			missing.map(
				( name ) => `php${ php.version }-${ EXTENSIONS[ name ] }`
			)
		),
	] );
	const { loaded } = await inspectPhp();
	if ( missing.some( ( name ) => ! loaded.includes( name ) ) ) {
		throw new Failure(
			`${ which( 'php' ) } still lacks ${ what }. Enable it in php.ini and run the command again.`
		);
	}
}

/** Prefers the headless shell, which builds no browser window for each test and so is faster. */
export function findChromium(): string | undefined {
	return (
		process.env.CHROMIUM_PATH ||
		which(
			'chromium-headless-shell',
			'chromium',
			'chromium-browser',
			'google-chrome'
		)
	);
}

export async function ensureChromium(): Promise< void > {
	if ( ! findChromium() ) {
		const what = 'Chromium (or set CHROMIUM_PATH)';
		// Not every distribution packages the shell.
		await install( what, [ 'chromium-headless-shell' ] ).catch( () =>
			install( what, [ 'chromium' ] )
		);
	}
}

export async function ensureMariaDb(): Promise< void > {
	await ensurePhp( 'mysqli' );
	if ( ! which( 'mariadbd' ) ) {
		await install( 'the MariaDB server', [ 'mariadb-server' ] );
	}
}

export async function ensureRedis(): Promise< void > {
	await ensurePhp( 'redis' );
	if ( ! which( 'redis-server' ) ) {
		await install( 'the Redis server', [ 'redis-server' ] );
	}
}
