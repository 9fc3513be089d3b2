type Method = ( ...args: unknown[] ) => unknown;
type Methods = Record< string, Method >;
type StoreName = string | { name: string };
type Access = ( store: StoreName ) => Methods | undefined;
type Kind = 'select' | 'dispatch';

export interface Registry {
	use: (
		plugin: (
			inner: Record< Kind, Access >
		) => Partial< Record< Kind, Access > >
	) => unknown;
}

/** Decides what a call does. `proceed` makes the call as it was asked for. */
export type Interceptor = (
	proceed: () => unknown,
	...args: unknown[]
) => unknown;

/** By method name. */
type Chains = Map< string, Set< Interceptor > >;

interface Entry {
	chains: Chains;
	/** Kept, because components rely on getting the same functions at every render. */
	wrapped?: Methods;
}

const installed = new WeakMap<
	Registry,
	Partial< Record< Kind, Map< string, Entry > > >
>();

function wrap( methods: Methods, chains: Chains ): Methods {
	const wrapped = { ...methods };
	chains.forEach( ( chain, name ) => {
		wrapped[ name ] = ( ...args ) =>
			[ ...chain ].reduce< () => unknown >(
				( proceed, interceptor ) => () =>
					interceptor( proceed, ...args ),
				() => methods[ name ]?.( ...args )
			)();
	} );
	return wrapped;
}

function install( registry: Registry, kind: Kind ): Map< string, Entry > {
	const entries = new Map< string, Entry >();
	registry.use( ( inner ) => ( {
		[ kind ]: ( store: StoreName ) => {
			const methods = inner[ kind ]( store );
			const entry = entries.get(
				typeof store === 'string' ? store : store?.name
			);
			return entry && methods
				? ( entry.wrapped ??= wrap( methods, entry.chains ) )
				: methods;
		},
	} ) );
	return entries;
}

/**
 * The interceptors of one selector or action, to add to and delete from. The registry is wrapped
 * once, however often this is called, and other stores keep their own objects.
 */
export function interceptorsOf(
	registry: Registry,
	kind: Kind,
	store: string,
	method: string
): Set< Interceptor > {
	const kinds = installed.get( registry ) ?? {};
	installed.set( registry, kinds );
	const entries = ( kinds[ kind ] ??= install( registry, kind ) );

	const chains: Chains = entries.get( store )?.chains ?? new Map();
	let chain = chains.get( method );
	if ( ! chain ) {
		chain = new Set();
		entries.set( store, { chains: chains.set( method, chain ) } );
	}
	return chain;
}
