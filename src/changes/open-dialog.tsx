import { createRoot } from '@wordpress/element';
import { lazily } from '../shared/lazily';
import { saveEdits } from './editor';
import type { DialogProps, Target } from './types';

const Dialog = lazily< DialogProps & { name: string } >( () =>
	import( /* webpackChunkName: "dialogs" */ './dialogs' ).then(
		( dialogs ) => dialogs.Dialog
	)
);

let close: ( () => void ) | undefined;

/** In a root of its own, which works in both editors. */
export async function openDialog(
	name: string,
	target: Target
): Promise< void > {
	if ( name !== 'discard' && ! ( await saveEdits() ) ) {
		return;
	}
	close?.();
	const holder = document.body.appendChild( document.createElement( 'div' ) );
	holder.style.cssText = 'position:fixed;inset:auto 0 0;z-index:100000';
	const root = createRoot( holder );
	close = () => {
		close = undefined;
		root.unmount();
		holder.remove();
	};
	root.render(
		<Dialog name={ name } { ...target } onClose={ () => close?.() } />
	);
}

/** A notice can only have links. Ours end in `#copydesk-change/{name}/{live post}/{change}`. */
export function followDialogLink( event: MouseEvent ): void {
	const link = ( event.target as Element ).closest?.(
		'a[href^="#copydesk-change/"]'
	);
	const [ , name, liveId, changeId ] =
		link?.getAttribute( 'href' )?.split( '/' ) ?? [];
	if ( name ) {
		event.preventDefault();
		openDialog( name, {
			liveId: Number( liveId ),
			changeId: Number( changeId ),
		} );
	}
}
