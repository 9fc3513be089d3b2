import { useState } from '@wordpress/element';

declare global {
	interface Window {
		userSettings?: { uid: string; url: string };
	}
}

// Storage can be switched off or full. The draft then lasts as long as its field.
function attempt< Result >( task: () => Result ): Result | undefined {
	try {
		return task();
	} catch {
		return undefined;
	}
}

/** Text that outlives its field: closing the sidebar or saving in the classic editor must not lose it. */
export function useDraft(
	name: string,
	initial = ''
): [ string, ( text: string ) => void, () => void ] {
	const { url, uid } = window.userSettings ?? {};
	const key = `copydesk-comment:${ url }:${ uid }:${ name }`;
	const [ text, setText ] = useState(
		() => attempt( () => window.sessionStorage.getItem( key ) ) ?? initial
	);
	return [
		text,
		( typed ) => {
			setText( typed );
			attempt( () => window.sessionStorage.setItem( key, typed ) );
		},
		() => {
			setText( initial );
			attempt( () => window.sessionStorage.removeItem( key ) );
		},
	];
}
