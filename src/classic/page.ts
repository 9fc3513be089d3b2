import { readConfig } from '../shared/config';
import type { Text } from '../shared/what-changed';

interface Config {
	postId: number;
	status: string;
	/** As the page was loaded with it. Null for a new post. */
	text: Text | null;
}

interface TinyMce {
	id: string;
	getContent: () => string;
	isHidden: () => boolean;
}

/** The parts of core's scripts for this screen that Copydesk uses. */
export const core = window as unknown as {
	jQuery: ( target: unknown ) => {
		on: < Data >(
			name: string,
			listener: ( event: unknown, data: Data ) => void
		) => void;
	};
	tinymce?: { get: ( id: string ) => TinyMce | null };
	wp: { autosave?: { server: { suspend: () => void; resume: () => void } } };
};

export const config = (): Config => readConfig< Config >( 'classic' );

export function form(): HTMLFormElement {
	return document.getElementById( 'post' ) as HTMLFormElement;
}

export function field( name: string ): HTMLInputElement | null {
	return form().querySelector( `[name="${ name }"]` );
}

export function route( name: string ): string {
	return `/copydesk/v1/posts/${ config().postId }/${ name }`;
}
