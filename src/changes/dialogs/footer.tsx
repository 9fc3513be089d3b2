import { Button, Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import type { ApiError } from '../types';

interface Task {
	isBusy: boolean;
	problem?: string;
	run: ( work: () => Promise< unknown > ) => Promise< void >;
}

/** Runs a dialog's requests, and holds the reason when one fails. */
export function useTask(): Task {
	const [ isBusy, setIsBusy ] = useState( false );
	const [ problem, setProblem ] = useState< string >();
	const run: Task[ 'run' ] = async ( work ) => {
		setIsBusy( true );
		setProblem( undefined );
		await work().catch( ( error: ApiError ) =>
			setProblem( error.message )
		);
		setIsBusy( false );
	};
	return { isBusy, problem, run };
}

interface Action {
	label: string;
	work: () => Promise< unknown >;
	isDestructive?: boolean;
	isDisabled?: boolean;
}

/** The last action is the main one. */
export function Footer( {
	task,
	actions,
	onClose,
}: {
	task: Task;
	actions: Action[];
	onClose: () => void;
} ): ReactNode {
	return (
		<div className="copydesk-change-dialog__footer">
			{ task.problem && (
				<Notice status="warning" isDismissible={ false }>
					{ task.problem }
				</Notice>
			) }
			<Button
				__next40pxDefaultSize
				variant="tertiary"
				onClick={ onClose }
			>
				{ __( 'Cancel', 'copydesk' ) }
			</Button>
			{ actions.map(
				( { label, work, isDestructive, isDisabled }, index ) => (
					<Button
						key={ label }
						__next40pxDefaultSize
						variant={
							index === actions.length - 1
								? 'primary'
								: 'secondary'
						}
						isDestructive={ isDestructive }
						isBusy={ task.isBusy }
						disabled={ task.isBusy || isDisabled }
						accessibleWhenDisabled
						onClick={ () => task.run( work ) }
					>
						{ label }
					</Button>
				)
			) }
		</div>
	);
}
