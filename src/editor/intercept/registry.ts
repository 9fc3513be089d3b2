type Actions = Record< string, ( ...args: unknown[] ) => unknown >;
type Dispatch = ( store: string | { name: string } ) => Actions | undefined;

export interface Registry {
	use: (
		plugin: ( inner: { dispatch: Dispatch } ) => { dispatch: Dispatch }
	) => unknown;
}

/** Decides what a dispatch does. `proceed` makes it as it was asked for. */
export type Interceptor = (
	proceed: () => unknown,
	...args: unknown[]
) => unknown;

/** By action name. */
type Chains = Map< string, Set< Interceptor > >;

interface Entry {
	chains: Chains;
	/** Kept, because components rely on getting the same functions at every render. */
	wrapped?: Actions;
}

const installed = new WeakMap< Registry, Map< string, Entry > >();

function wrap( actions: Actions, chains: Chains ): Actions {
	const wrapped = { ...actions };
	chains.forEach( ( chain, name ) => {
		wrapped[ name ] = ( ...args ) =>
			[ ...chain ].reduce< () => unknown >(
				( proceed, interceptor ) => () =>
					interceptor( proceed, ...args ),
				() => actions[ name ]?.( ...args )
			)();
	} );
	return wrapped;
}

function install( registry: Registry ): Map< string, Entry > {
	const entries = new Map< string, Entry >();
	installed.set( registry, entries );
	registry.use( ( inner ) => ( {
		dispatch: ( store ) => {
			const actions = inner.dispatch( store );
			const entry = entries.get(
				typeof store === 'string' ? store : store?.name
			);
			return entry && actions
				? ( entry.wrapped ??= wrap( actions, entry.chains ) )
				: actions;
		},
	} ) );
	return entries;
}

/**
 * The interceptors of one action, to add to and delete from. The registry is wrapped once, however
 * often this is called, and other stores keep their own action objects.
 */
export function interceptorsOf(
	registry: Registry,
	store: string,
	action: string
): Set< Interceptor > {
	const entries = installed.get( registry ) ?? install( registry );
	const chains: Chains = entries.get( store )?.chains ?? new Map();
	let chain = chains.get( action );
	if ( ! chain ) {
		chain = new Set();
		entries.set( store, { chains: chains.set( action, chain ) } );
	}
	return chain;
}
