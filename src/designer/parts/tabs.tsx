import { useState } from '@wordpress/element';
import { __, isRTL } from '@wordpress/i18n';
import { addQueryArgs, getQueryArg } from '@wordpress/url';
import clsx from 'clsx';
import type { KeyboardEvent, ReactNode } from 'react';

interface Tab {
	name: string;
	title: string;
	content: ReactNode;
}

interface Props {
	tabs: [ Tab, ...Tab[] ];
	footer: ( current: string ) => ReactNode;
}

/** The admin's own tabs. Unlike TabPanel's, a panel stays mounted once opened, and keeps its edits. */
export function Tabs( { tabs, footer }: Props ) {
	const [ current, setCurrent ] = useState( () => {
		const wanted = getQueryArg( window.location.href, 'tab' );
		return ( tabs.find( ( { name } ) => name === wanted ) ?? tabs[ 0 ] )
			.name;
	} );
	const [ opened, setOpened ] = useState( [ current ] );

	function open( name: string ) {
		setCurrent( name );
		setOpened( [ ...new Set( [ ...opened, name ] ) ] );
		window.history.replaceState(
			null,
			'',
			addQueryArgs( window.location.href, { tab: name } )
		);
	}

	function onKeyDown( event: KeyboardEvent, index: number ) {
		const forward = isRTL() ? -1 : 1;
		const target = {
			ArrowRight: index + forward,
			ArrowLeft: index - forward,
			Home: 0,
			End: -1,
		}[ event.key ];
		const tab = target !== undefined && tabs.at( target % tabs.length );
		if ( tab && ! event.altKey && ! event.metaKey ) {
			event.preventDefault();
			open( tab.name );
			document.getElementById( `copydesk-tab-${ tab.name }` )?.focus();
		}
	}

	return (
		<>
			<div
				className="nav-tab-wrapper"
				role="tablist"
				aria-label={ __( 'Settings', 'copydesk' ) }
			>
				{ tabs.map( ( { name, title }, index ) => (
					<button
						key={ name }
						type="button"
						role="tab"
						id={ `copydesk-tab-${ name }` }
						className={ clsx(
							'nav-tab',
							name === current && 'nav-tab-active'
						) }
						aria-selected={ name === current }
						aria-controls={ `copydesk-panel-${ name }` }
						tabIndex={ name === current ? 0 : -1 }
						onClick={ () => open( name ) }
						onKeyDown={ ( event ) => onKeyDown( event, index ) }
					>
						{ title }
					</button>
				) ) }
			</div>
			{ tabs.map( ( { name, content } ) => (
				<div
					key={ name }
					role="tabpanel"
					id={ `copydesk-panel-${ name }` }
					className="copydesk-settings__panel"
					aria-labelledby={ `copydesk-tab-${ name }` }
					hidden={ name !== current }
				>
					{ opened.includes( name ) && content }
				</div>
			) ) }
			{ footer( current ) }
		</>
	);
}
