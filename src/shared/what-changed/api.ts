import apiFetch from '@wordpress/api-fetch';
import type { Comparison, Source } from './types';

export function fetchComparison( {
	postId,
	since,
	shown,
}: Source ): Promise< Comparison > {
	return apiFetch( {
		path: `/copydesk/v1/posts/${ postId }/compare`,
		method: 'POST',
		data: { since, shown },
	} );
}
