import { applyFilters } from '@wordpress/hooks';
import type { PostState } from '../types';

interface Action {
	label: string;
	run: () => void;
}

/** What takes the place of core's publish panel, for a post that does not go live by itself. */
export function publishAction( state: PostState ): Action | undefined {
	return applyFilters(
		'copydesk.internal.publishAction',
		undefined,
		state
	) as Action | undefined;
}
