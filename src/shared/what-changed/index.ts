import { lazily } from '../lazily';
import type { WhatChangedProps } from './types';

export type { Text } from './types';

/** The differences between two texts of a post, as prose. */
export const WhatChanged = lazily< WhatChangedProps >( () =>
	import( /* webpackChunkName: "what-changed" */ './view' ).then(
		( { View } ) => View
	)
);
