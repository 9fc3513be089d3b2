import { field } from './page';
import { setMove } from './post-form';

export type Button = HTMLButtonElement | HTMLInputElement;

/** Which of our buttons it is. Empty for core's Publish. */
export function nameOf( button: Button ): string {
	return button.id === 'publish' ? '' : button.value;
}

/** The status that a button asks for. None for approving and withdrawing. */
export function targetOf( button: Button ): string | undefined {
	const name = nameOf( button );
	return name ? field( `copydesk[to][${ name }]` )?.value : 'publish';
}

let pressed: Button | undefined;

/** Whether a click is our own, or that of a plugin that has checked the form and presses again. */
export function isRepeat( event: Event, button: Button ): boolean {
	return ! event.isTrusted && button === pressed;
}

/**
 * Other plugins let unfinished work through only on a click on Save, so every move short of
 * publishing is made by one.
 */
export function submit( button: Button ): void {
	setMove( nameOf( button ) );
	pressed =
		targetOf( button ) === 'publish'
			? button
			: ( document.getElementById( 'save-post' ) as Button );
	pressed.click();
}
