import { ColorPalette, TextareaControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { api } from '../api';
import { putStatus } from '../edits';
import { Dialog } from '../parts/dialog';
import { checkName, NameControl } from '../parts/name-control';
import { useActions, useSettings } from '../store';
import { useNames } from '../store/use-names';

const palette = () => [
	{ name: __( 'Gray', 'copydesk' ), color: '#50575e' },
	{ name: __( 'Red', 'copydesk' ), color: '#b32d2e' },
	{ name: __( 'Orange', 'copydesk' ), color: '#d9590b' },
	{ name: __( 'Brown', 'copydesk' ), color: '#8c5e00' },
	{ name: __( 'Green', 'copydesk' ), color: '#007017' },
	{ name: __( 'Teal', 'copydesk' ), color: '#007c89' },
	{ name: __( 'Blue', 'copydesk' ), color: '#2271b1' },
	{ name: __( 'Purple', 'copydesk' ), color: '#7c3aa8' },
	{ name: __( 'Pink', 'copydesk' ), color: '#c9356e' },
];

interface Props {
	/** Left out for a new status. */
	slug?: string;
	onAdded?: ( slug: string ) => void;
	onClose: () => void;
}

export function StatusDialog( { slug, onAdded, onClose }: Props ) {
	const { draft, site } = useSettings();
	const { edit } = useActions();
	const names = useNames();
	const earlier = [ ...draft.statuses, ...site.core_statuses ].find(
		( status ) => status.slug === slug
	);
	const unused = palette().find(
		( { color } ) =>
			! draft.statuses.some( ( status ) => status.color === color )
	);

	const [ label, setLabel ] = useState( names.text( earlier?.label ?? '' ) );
	const [ description, setDescription ] = useState(
		names.text( earlier?.description ?? '' )
	);
	const [ color, setColor ] = useState(
		earlier?.color ?? unused?.color ?? '#50575e'
	);

	async function submit() {
		checkName(
			label,
			names.statuses
				.filter( ( status ) => status.slug !== slug )
				.map( ( status ) => status.label )
		);
		const made =
			slug ??
			( await api.slug(
				'status',
				label,
				names.statuses.map( ( status ) => status.slug )
			) );
		await edit(
			putStatus( {
				slug: made,
				label: names.stored( label, earlier?.label ),
				description: names.stored( description, earlier?.description ),
				color,
			} )
		);
		onAdded?.( made );
	}

	return (
		<Dialog
			title={
				slug
					? __( 'Edit status', 'copydesk' )
					: __( 'Add status', 'copydesk' )
			}
			submitLabel={
				slug ? __( 'Done', 'copydesk' ) : __( 'Add', 'copydesk' )
			}
			onSubmit={ submit }
			onClose={ onClose }
		>
			<NameControl
				value={ label }
				onChange={ setLabel }
				help={
					slug &&
					__(
						'Renaming keeps the slug, and no post changes.',
						'copydesk'
					)
				}
			/>
			<TextareaControl
				__nextHasNoMarginBottom
				rows={ 2 }
				maxLength={ 500 }
				label={ __( 'Description', 'copydesk' ) }
				value={ description }
				onChange={ setDescription }
			/>
			<fieldset className="copydesk-colors">
				<legend>{ __( 'Color', 'copydesk' ) }</legend>
				<ColorPalette
					asButtons
					disableCustomColors
					aria-label={ __( 'Color', 'copydesk' ) }
					clearable={ false }
					colors={ palette() }
					value={ color }
					onChange={ ( picked ) => setColor( picked ?? color ) }
				/>
				{ /* The palette's own picker can open outside the dialog, where screen readers cannot reach it. */ }
				<input
					type="color"
					aria-label={ __( 'Custom color', 'copydesk' ) }
					title={ __( 'Custom color', 'copydesk' ) }
					value={ color }
					onChange={ ( event ) => setColor( event.target.value ) }
				/>
			</fieldset>
		</Dialog>
	);
}
