import { store as coreStore } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import type { ComponentType, ReactNode } from 'react';
import { steps } from './config';

interface BlockProps {
	name: string;
	attributes: { kind?: string; type?: string; id?: unknown };
	wrapperProps?: { style?: object };
}

interface LinkProps {
	Block: ComponentType< BlockProps >;
	block: BlockProps;
}

const LINKS = [ 'core/navigation-link', 'core/navigation-submenu' ];

function NavigationLink( { Block, block }: LinkProps ): ReactNode {
	const { kind, type = '', id } = block.attributes;
	const label = useSelect(
		( select ) => {
			if ( kind === 'taxonomy' || ! steps[ type ] || ! id ) {
				return undefined;
			}
			// The block asks for the same record, so this adds no request.
			const post = select( coreStore ).getEntityRecord(
				'postType',
				type,
				Number( id )
			) as { status: string } | undefined;
			return post && steps[ type ][ post.status ];
		},
		[ kind, type, id ]
	);
	const wrapperProps = label
		? {
				...block.wrapperProps,
				'data-copydesk-step': '',
				style: {
					...block.wrapperProps?.style,
					'--copydesk-step': `"${ CSS.escape( `(${ label })` ) }"`,
				},
			}
		: block.wrapperProps;
	return <Block { ...block } wrapperProps={ wrapperProps } />;
}

/** Core marks a menu's link to a draft, which visitors will not get. This marks one to a post at a step. */
export const withStepMark =
	( Block: ComponentType< BlockProps > ) =>
	( block: BlockProps ): ReactNode =>
		LINKS.includes( block.name ) ? (
			<NavigationLink Block={ Block } block={ block } />
		) : (
			<Block { ...block } />
		);
