import { read } from '../core-stores';
import { closeDialog, showDialog } from '../dialog';
import ShareDialog from './share-dialog';

export function openDialog(): void {
	const { id } = read( 'core/editor' ).getCurrentPost();
	showDialog( <ShareDialog postId={ id } onClose={ closeDialog } /> );
}
