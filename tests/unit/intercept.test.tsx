import {
	createReduxStore,
	createRegistry,
	RegistryProvider,
	useDispatch,
	useSelect,
} from '@wordpress/data';
import { createRoot } from '@wordpress/element';
import { store as interfaceStore } from '@wordpress/interface';
import { store as preferencesStore } from '@wordpress/preferences';
import { act } from 'react';
import { useInterceptActionDispatch } from '../../src/editor/intercept/use-intercept-action-dispatch';
import { useInterceptPluginSidebar } from '../../src/editor/intercept/use-intercept-plugin-sidebar';

const SIDEBAR = 'plugin/side';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

let registry, root;

beforeEach( () => {
	registry = createRegistry();
	registry.register( preferencesStore );
	registry.register( interfaceStore );
	root = createRoot(
		document.body.appendChild( document.createElement( 'div' ) )
	);
} );

afterEach( () => {
	act( () => root.unmount() );
	document.body.replaceChildren();
} );

const render = ( element ) =>
	act( () =>
		root.render(
			<RegistryProvider value={ registry }>{ element }</RegistryProvider>
		)
	);
const active = () =>
	registry.select( interfaceStore ).getActiveComplementaryArea( 'core' );
const open = ( area ) =>
	act( async () =>
		registry
			.dispatch( interfaceStore )
			.enableComplementaryArea( 'core', area )
	);
const click = ( selector ) =>
	act( async () => document.querySelector( selector ).click() );

describe( 'useInterceptActionDispatch', () => {
	function Catcher( { interceptor } ) {
		useInterceptActionDispatch(
			'core/interface',
			'enableComplementaryArea',
			interceptor
		);
		return null;
	}

	test( 'it can drop an action or let it through, until it unmounts', async () => {
		render(
			<Catcher
				interceptor={ ( proceed, scope, area ) =>
					area === 'allowed' && proceed()
				}
			/>
		);
		await open( 'allowed' );
		await open( 'dropped' );
		expect( active() ).toBe( 'allowed' );

		render( null );
		await open( 'dropped' );
		expect( active() ).toBe( 'dropped' );
	} );

	test( 'it wraps the registry once, and leaves other stores their own objects', () => {
		registry.register(
			createReduxStore( 'other', { reducer: () => 0, actions: {} } )
		);
		const other = registry.dispatch( 'other' );
		const use = jest.spyOn( registry, 'use' );

		render( <Catcher interceptor={ () => {} } /> );
		const actions = registry.dispatch( 'core/interface' );
		render( <Catcher key="mounted again" interceptor={ () => {} } /> );

		expect( use ).toHaveBeenCalledTimes( 1 );
		expect( registry.dispatch( interfaceStore ) ).toBe( actions );
		expect( registry.dispatch( 'other' ) ).toBe( other );
	} );
} );

describe( 'useInterceptPluginSidebar', () => {
	function Toggle( { id } ) {
		const isOpen = useSelect(
			( select ) =>
				select( interfaceStore ).getActiveComplementaryArea(
					'core'
				) === SIDEBAR,
			[]
		);
		const { enableComplementaryArea, disableComplementaryArea } =
			useDispatch( interfaceStore );
		return (
			<button
				id={ id }
				aria-controls="plugin:side"
				onClick={ () =>
					isOpen
						? disableComplementaryArea( 'core' )
						: enableComplementaryArea( 'core', SIDEBAR )
				}
			/>
		);
	}

	function Editor( { onClick } ) {
		useInterceptPluginSidebar( SIDEBAR, onClick );
		return (
			<>
				<div className="interface-pinned-items">
					<Toggle id="pinned" />
				</div>
				<Toggle id="menu-item" />
			</>
		);
	}

	test( 'a click on the toggle calls the handler, whether the sidebar is open or shut', async () => {
		const onClick = jest.fn();
		render( <Editor onClick={ onClick } /> );
		await click( '#pinned' );
		expect( active() ).toBeUndefined();
		await open( SIDEBAR );
		await click( '#pinned' );
		expect( active() ).toBe( SIDEBAR );
		expect( onClick ).toHaveBeenCalledTimes( 2 );
	} );

	test( 'the same actions from anywhere else never do', async () => {
		const onClick = jest.fn();
		render( <Editor onClick={ onClick } /> );
		await click( '#menu-item' );
		expect( active() ).toBe( SIDEBAR );
		await act( async () =>
			registry
				.dispatch( interfaceStore )
				.disableComplementaryArea( 'core' )
		);
		expect( active() ).toBeNull();
		expect( onClick ).not.toHaveBeenCalled();
	} );

	test( 'the handler can open the sidebar, and closing it restores the one before', async () => {
		render( <Editor onClick={ ( toggleSidebar ) => toggleSidebar() } /> );
		await open( 'edit-post/document' );
		await click( '#pinned' );
		expect( active() ).toBe( SIDEBAR );
		await click( '#pinned' );
		expect( active() ).toBe( 'edit-post/document' );
	} );
} );
