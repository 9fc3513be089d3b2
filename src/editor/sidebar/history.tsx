import { useSelect } from '@wordpress/data';
import type { ReactNode } from 'react';
import { Timeline } from '../../timeline/timeline';
import { act, typed } from '../core-stores';

const openNotes = () =>
	act( 'core/interface' ).enableComplementaryArea(
		'core',
		'edit-post/collab-history-sidebar'
	);

export function History(): ReactNode {
	const postId = useSelect(
		( select ) => typed( select )( 'core/editor' ).getCurrentPost().id,
		[]
	);
	return (
		<Timeline key={ postId } postId={ postId } onOpenNotes={ openNotes } />
	);
}
