import { Button } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { PluginSidebar, PluginSidebarMoreMenuItem } from '@wordpress/editor';
import { useEffect } from '@wordpress/element';
import { applyFilters } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import type { ComponentProps, ComponentType, ReactNode } from 'react';
import { SIDEBAR_ID, SIDEBAR_NAME } from '../constants';
import { act, typed } from '../core-stores';
import { lazily } from '../lazily';
import { workflowIcon } from '../icon';
import { useInterceptPluginSidebar } from '../intercept/use-intercept-plugin-sidebar';
import { advance, canSave } from '../store/perform';
import { uiStore } from '../store/ui';
import type { PostState } from '../types';
import { useBodyClass } from '../use-body-class';
import { appearanceOf, type Appearance } from './appearance';
import { ButtonFace } from './button-face';
import { HeaderItem, useShowsIconLabels } from './header-item';
import { PlainSave } from './plain-save';
import { useSingleActivation } from './use-single-activation';

const Desk = lazily( ( panels ) => panels.Desk );

// It passes `header` on to the area that it wraps.
const Sidebar = PluginSidebar as ComponentType<
	ComponentProps< typeof PluginSidebar > & { header: ReactNode }
>;

/** The "Move to" button and the sidebar behind it. */
export function WorkflowButton( { state }: { state: PostState } ): ReactNode {
	const { canPublish, isSaveable, isMoving, isPinned, isSidebarOpen } =
		useSelect( ( untyped ) => {
			const select = typed( untyped );
			return {
				canPublish:
					!! select( 'core/editor' ).getCurrentPost()._links?.[
						'wp:action-publish'
					],
				isSaveable: canSave( select ),
				isMoving: untyped( uiStore ).isMoving(),
				isPinned: select( 'core/interface' ).isItemPinned(
					'core',
					SIDEBAR_ID
				),
				isSidebarOpen:
					select( 'core/interface' ).getActiveComplementaryArea(
						'core'
					) === SIDEBAR_ID,
			};
		}, [] );
	const button = useSelect(
		( select ) =>
			applyFilters(
				'copydesk.internal.appearance',
				appearanceOf( state, canPublish ),
				state,
				select
			) as Appearance,
		[ state, canPublish ]
	);
	const { hidesNative, label, isWaiting, run = advance } = button;
	const isDisabled = ! isSaveable && ! isWaiting;
	// Unpinned there is no toggle, and with text labels core replaces its icon.
	const needsStandIn = useShowsIconLabels() || ! isPinned;

	useBodyClass( 'copydesk-hides-native-save', hidesNative );
	useBodyClass( 'copydesk-demotes-native-save', !! label && ! hidesNative );
	useBodyClass( 'copydesk-is-locked', !! state.locked );
	useEffect( () => {
		if ( hidesNative ) {
			act( 'core/editor' ).closePublishSidebar();
		}
	}, [ hidesNative ] );

	const activate = (): void => void ( isDisabled || run() );
	useSingleActivation(
		'button:has(.copydesk-button), .copydesk-moves button'
	);
	useInterceptPluginSidebar( SIDEBAR_ID, ( toggleSidebar ) =>
		! label || ( isSidebarOpen && isWaiting ) ? toggleSidebar() : activate()
	);

	const title = __( 'Workflow', 'copydesk' );
	const face = label && (
		<ButtonFace
			{ ...button }
			isBusy={ isMoving }
			isDisabled={ isDisabled }
		/>
	);
	return (
		<>
			<Sidebar
				name={ SIDEBAR_NAME }
				title={ face && ! needsStandIn ? label : title }
				icon={ face && ! needsStandIn ? face : workflowIcon }
				isPinnable={ ! needsStandIn }
				header={
					<h2 className="interface-complementary-area-header__title">
						{ title }
					</h2>
				}
			>
				<Desk state={ state } />
			</Sidebar>
			<PluginSidebarMoreMenuItem
				target={ SIDEBAR_NAME }
				icon={ workflowIcon }
			>
				{ title }
			</PluginSidebarMoreMenuItem>
			{ face && needsStandIn && (
				<HeaderItem>
					<Button
						size="compact"
						aria-label={ label }
						onClick={ activate }
					>
						{ face }
					</Button>
				</HeaderItem>
			) }
			{ hidesNative && ! state.locked && (
				<PlainSave
					coreHasNoSave={
						state.live ||
						( ! canPublish && state.status === 'pending' )
					}
				/>
			) }
		</>
	);
}
