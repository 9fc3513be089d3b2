import { dispatch } from '@wordpress/data';
import type { ReactNode } from 'react';
import { uiStore } from './store/ui';

export function showDialog( dialog: ReactNode ): void {
	dispatch( uiStore ).update( { dialog } );
}

export function closeDialog(): void {
	showDialog( undefined );
}
