import { useLayoutEffect } from '@wordpress/element';

export function useBodyClass( name: string, isOn = true ): void {
	useLayoutEffect( () => {
		document.body.classList.toggle( name, isOn );
		return () => document.body.classList.remove( name );
	}, [ name, isOn ] );
}
