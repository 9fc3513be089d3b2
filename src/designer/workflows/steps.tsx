import {
	closestCenter,
	DndContext,
	KeyboardSensor,
	PointerSensor,
	useSensor,
	useSensors,
	type Announcements,
	type DragEndEvent,
	type UniqueIdentifier,
} from '@dnd-kit/core';
import {
	SortableContext,
	sortableKeyboardCoordinates,
} from '@dnd-kit/sortable';
import { speak } from '@wordpress/a11y';
import { Icon } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { published } from '@wordpress/icons';
import { moveStep } from '../edits';
import { useActions } from '../store';
import { useNames } from '../store/use-names';
import type { Workflow } from '../types';
import { StepCard } from './step-card';

/** A workflow's steps in order, ending in Published. */
export function Steps( { workflow }: { workflow: Workflow } ) {
	const { edit } = useActions();
	const names = useNames();
	const slugs = workflow.steps.map( ( { status } ) => status );
	const indexOf = ( id: UniqueIdentifier ) => slugs.indexOf( String( id ) );
	const sensors = useSensors(
		useSensor( PointerSensor, { activationConstraint: { distance: 4 } } ),
		useSensor( KeyboardSensor, {
			coordinateGetter: sortableKeyboardCoordinates,
			scrollBehavior: 'auto',
		} )
	);

	const position = ( id: UniqueIdentifier, index: number ) =>
		sprintf(
			/* translators: 1: A step. 2: Its position. 3: The number of steps. */
			__( '“%1$s” is step %2$d of %3$d.', 'copydesk' ),
			names.status( String( id ) ).label,
			index + 1,
			slugs.length
		);
	const announcements: Announcements = {
		onDragStart: ( { active } ) =>
			position( active.id, indexOf( active.id ) ),
		onDragOver: ( { active, over } ) =>
			position( active.id, indexOf( ( over ?? active ).id ) ),
		onDragEnd: () => __( 'Dropped.', 'copydesk' ),
		onDragCancel: () => __( 'The order was not changed.', 'copydesk' ),
	};
	const draggable = __(
		'Press Space to pick up the step, the arrow keys to move it, and Space to drop it. Escape cancels.',
		'copydesk'
	);

	function onDragEnd( { active, over }: DragEndEvent ) {
		if ( over && over.id !== active.id ) {
			edit(
				moveStep(
					workflow.id,
					indexOf( active.id ),
					indexOf( over.id )
				)
			);
		}
	}

	function move( slug: string, to: number ) {
		edit( moveStep( workflow.id, indexOf( slug ), to ) );
		speak( position( slug, to ) );
	}

	return (
		<DndContext
			sensors={ sensors }
			collisionDetection={ closestCenter }
			onDragEnd={ onDragEnd }
			accessibility={ {
				announcements,
				screenReaderInstructions: { draggable },
			} }
		>
			<SortableContext items={ slugs }>
				<ol
					className="copydesk-steps"
					aria-label={ __( 'Steps', 'copydesk' ) }
				>
					{ workflow.steps.map( ( step ) => (
						<StepCard
							key={ step.status }
							workflow={ workflow }
							step={ step }
							onMove={ ( to ) => move( step.status, to ) }
						/>
					) ) }
					<li className="copydesk-step is-published">
						<Icon icon={ published } />
						{ __( 'Published', 'copydesk' ) }
					</li>
				</ol>
			</SortableContext>
		</DndContext>
	);
}
