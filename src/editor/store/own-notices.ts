import { act, read } from '../core-stores';

export function removeOwnNotices( prefix: string ): void {
	for ( const { id } of read( 'core/notices' ).getNotices() ) {
		if ( id.startsWith( prefix ) ) {
			act( 'core/notices' ).removeNotice( id );
		}
	}
}
