import type { ComponentType } from 'react';
import { lazily as onDemand } from '../shared/lazily';
import type * as Panels from './panels';

export function loadPanels(): Promise< typeof Panels > {
	return import( /* webpackChunkName: "panels" */ './panels' );
}

/** A component from the chunk that loads when a panel is first opened. */
export function lazily< Props extends object >(
	pick: ( panels: typeof Panels ) => ComponentType< Props >
): ComponentType< Props > {
	return onDemand( () => loadPanels().then( pick ) );
}
