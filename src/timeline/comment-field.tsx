import { speak } from '@wordpress/a11y';
import {
	useEffect,
	useId,
	useLayoutEffect,
	useRef,
	useState,
} from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { KeyboardEvent, ReactNode, RefObject } from 'react';
import type { Person } from './types';
import { useMentionable } from './use-mentionable';

interface Props {
	postId: number;
	fieldRef: RefObject< HTMLTextAreaElement >;
	label: string;
	value: string;
	describedBy: string;
	isInvalid: boolean;
	isReadOnly: boolean;
	onChange: ( value: string ) => void;
	onSubmit: () => void;
}

const MENTION_AT_END = /(?:^|[^\w@/.])@([\p{L}\p{N}_.-]{0,50})$/u;

/** A text area that suggests people after an @. */
export function CommentField( {
	postId,
	fieldRef,
	label,
	value,
	describedBy,
	isInvalid,
	isReadOnly,
	onChange,
	onSubmit,
}: Props ): ReactNode {
	const id = useId();
	// Null while no suggestions are wanted.
	const [ caret, setCaret ] = useState< number | null >( null );
	const [ position, setPosition ] = useState( 0 );
	const search =
		caret === null
			? undefined
			: MENTION_AT_END.exec( value.slice( 0, caret ) )?.[ 1 ];
	const people = useMentionable( postId, search );
	const active = people[ Math.min( position, people.length - 1 ) ];

	useEffect( () => {
		if ( people.length ) {
			speak(
				sprintf(
					/* translators: %d: A number of people. */
					_n(
						'%d person to mention. Choose with the arrow keys and Enter.',
						'%d people to mention. Choose with the arrow keys and Enter.',
						people.length,
						'copydesk'
					),
					people.length
				)
			);
		}
	}, [ people.length ] );

	const caretAfterPick = useRef< number >();
	useLayoutEffect( () => {
		const at = caretAfterPick.current;
		caretAfterPick.current = undefined;
		if ( at !== undefined ) {
			fieldRef.current?.setSelectionRange( at, at );
		}
	}, [ value, fieldRef ] );

	function pick( { handle }: Person ) {
		const end = caret ?? 0;
		const head = `${ value.slice( 0, end - ( search ?? '' ).length ) }${ handle } `;
		caretAfterPick.current = head.length;
		setCaret( null );
		onChange( head + value.slice( end ).replace( /^ /, '' ) );
	}

	function onKeyDown( event: KeyboardEvent ) {
		const { key } = event;
		if ( event.nativeEvent.isComposing ) {
			return;
		}
		if ( key === 'Enter' && ( event.ctrlKey || event.metaKey ) ) {
			onSubmit();
		} else if ( active && ( key === 'ArrowDown' || key === 'ArrowUp' ) ) {
			const step = key === 'ArrowDown' ? 1 : people.length - 1;
			setPosition( ( people.indexOf( active ) + step ) % people.length );
		} else if ( active && key === 'Enter' ) {
			pick( active );
		} else if ( active && key === 'Escape' ) {
			setCaret( null );
		} else {
			if ( /^(Arrow|Home|End)/.test( key ) ) {
				setCaret( null );
			}
			return;
		}
		event.preventDefault();
		event.stopPropagation();
	}

	return (
		<div className="copydesk-timeline__field">
			<textarea
				ref={ fieldRef }
				rows={ 3 }
				dir="auto"
				value={ value }
				readOnly={ isReadOnly }
				placeholder={ __(
					'Write to the team. Type @ to mention someone.',
					'copydesk'
				) }
				aria-label={ label }
				aria-describedby={ describedBy }
				aria-invalid={ isInvalid }
				aria-autocomplete="list"
				aria-controls={ active && id }
				aria-activedescendant={ active && `${ id }${ active.id }` }
				onChange={ ( { target } ) => {
					setCaret( target.selectionStart );
					setPosition( 0 );
					onChange( target.value );
				} }
				onKeyDown={ onKeyDown }
				onClick={ () => setCaret( null ) }
				onBlur={ () => setCaret( null ) }
			/>
			{ active && (
				<div
					id={ id }
					role="listbox"
					aria-label={ __( 'People to mention', 'copydesk' ) }
				>
					{ people.map( ( person ) => (
						<div
							key={ person.id }
							id={ `${ id }${ person.id }` }
							role="option"
							tabIndex={ -1 }
							aria-selected={ person === active }
							// Not a click, which would take the focus from the text first.
							onMouseDown={ ( event ) => {
								event.preventDefault();
								pick( person );
							} }
						>
							<bdi>{ person.name }</bdi>{ ' ' }
							<small dir="ltr">@{ person.handle }</small>
						</div>
					) ) }
				</div>
			) }
		</div>
	);
}
