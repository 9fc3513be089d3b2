import { Button, SelectControl, ToggleControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import clsx from 'clsx';
import { ChoiceFilter } from './choice-filter';
import { countFilters, NO_FILTERS } from './filters';
import { SearchFilter } from './search-filter';
import type { Board, Choice, ChoiceName, Filtered, Filters } from './types';

interface Props {
	board: Board;
	filters: Filters;
	snapshot: Filtered;
	labels: { filters: string; search: string };
	/** The calendar has more published posts, and so offers more people. */
	isCalendar?: boolean;
	onChange: ( changes: Partial< Filters > ) => void;
}

const ANYONE = { value: '', label: __( 'Anyone', 'copydesk' ) };

const CHOICES: { name: ChoiceName; label: string; fixed: Choice[] }[] = [
	{ name: 'author', label: __( 'Author', 'copydesk' ), fixed: [ ANYONE ] },
	{
		name: 'assignee',
		label: __( 'Assignee', 'copydesk' ),
		fixed: [
			ANYONE,
			{ value: 'none', label: __( 'No assignee', 'copydesk' ) },
		],
	},
	{
		name: 'category',
		label: __( 'Category', 'copydesk' ),
		fixed: [ { value: '', label: __( 'All categories', 'copydesk' ) } ],
	},
];

export function FilterBar( {
	board,
	filters,
	snapshot,
	labels,
	isCalendar,
	onChange,
}: Props ) {
	// On a phone these would fill the screen, so they fold away unless one is in use.
	const [ isOpen, setIsOpen ] = useState(
		countFilters( { ...filters, search: '', waiting: '' } ) > 0
	);
	const isFiltered = countFilters( filters ) > 0;

	return (
		<div
			className="copydesk-filters"
			role="search"
			aria-label={ labels.filters }
		>
			<SearchFilter
				label={ labels.search }
				value={ filters.search }
				onChange={ onChange }
			/>
			<Button
				__next40pxDefaultSize
				className="copydesk-filters__toggle"
				variant="secondary"
				aria-expanded={ isOpen }
				onClick={ () => setIsOpen( ! isOpen ) }
			>
				{ __( 'Filters', 'copydesk' ) }
			</Button>
			<div
				className={ clsx( 'copydesk-filters__more', {
					'is-open': isOpen,
				} ) }
			>
				{ board.types.length > 1 && (
					<SelectControl
						__next40pxDefaultSize
						__nextHasNoMarginBottom
						label={ __( 'Post type', 'copydesk' ) }
						options={ [
							{ value: '', label: __( 'All types', 'copydesk' ) },
							...board.types,
						] }
						value={ filters.type }
						onChange={ ( type ) => onChange( { type } ) }
					/>
				) }
				{ CHOICES.filter(
					( { name } ) => name !== 'category' || board.hasCategories
				).map( ( choice ) => (
					<ChoiceFilter
						key={ choice.name }
						{ ...choice }
						workflow={ board.key }
						isCalendar={ isCalendar }
						value={ filters[ choice.name ] }
						chosen={
							snapshot.filters[ choice.name ] ===
							filters[ choice.name ]
								? snapshot.chosen[ choice.name ]
								: '…'
						}
						onChange={ ( value ) =>
							onChange( { [ choice.name ]: value } )
						}
					/>
				) ) }
			</div>
			<div className="copydesk-filters__end">
				<ToggleControl
					__nextHasNoMarginBottom
					label={ __( 'Waiting for me', 'copydesk' ) }
					checked={ filters.waiting !== '' }
					onChange={ ( on ) =>
						onChange( { waiting: on ? '1' : '' } )
					}
				/>
				<Button
					__next40pxDefaultSize
					variant="tertiary"
					aria-disabled={ ! isFiltered }
					onClick={ () => isFiltered && onChange( NO_FILTERS ) }
				>
					{ __( 'Clear filters', 'copydesk' ) }
				</Button>
			</div>
		</div>
	);
}
