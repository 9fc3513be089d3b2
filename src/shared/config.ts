declare global {
	interface Window {
		copydeskConfig?: Record< string, unknown >;
	}
}

/** What PHP passed to `Assets::enqueue()` for an entry point. */
export function readConfig< Config >( entry: string ): Config {
	return window.copydeskConfig?.[ entry ] as Config;
}
