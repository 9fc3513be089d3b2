import { useRegistry } from '@wordpress/data';
import { useLayoutEffect, useMemo } from '@wordpress/element';
import { interceptorsOf, type Interceptor, type Registry } from './registry';

/** Catches an action of a data store for as long as the component is mounted. */
export function useInterceptActionDispatch(
	store: string,
	action: string,
	interceptor: Interceptor
): void {
	const registry = useRegistry() as unknown as Registry;
	// Before the children render, so that the actions they take hold of can already be caught.
	const interceptors = useMemo(
		() => interceptorsOf( registry, store, action ),
		[ registry, store, action ]
	);

	useLayoutEffect( () => {
		interceptors.add( interceptor );
		return () => void interceptors.delete( interceptor );
	}, [ interceptors, interceptor ] );
}
