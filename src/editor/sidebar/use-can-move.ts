import { useSelect } from '@wordpress/data';
import { typed } from '../core-stores';
import { canSave } from '../store/perform';
import { uiStore } from '../store/ui';

export function useCanMove(): boolean {
	return useSelect(
		( select ) =>
			canSave( typed( select ) ) && ! select( uiStore ).isMoving(),
		[]
	);
}
