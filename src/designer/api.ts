import apiFetch from '@wordpress/api-fetch';
import { __ } from '@wordpress/i18n';
import { addQueryArgs } from '@wordpress/url';
import type {
	Answers,
	ImportPreview,
	Review,
	Screen,
	Settings,
	User,
} from './types';

const BASE = '/copydesk/v1/settings';

const post = < Result >( route: string, data?: object ) =>
	apiFetch< Result >( {
		path: `${ BASE }/${ route }`,
		method: 'POST',
		data,
	} );

export const api = {
	screen: () => apiFetch< Screen >( { path: `${ BASE }/screen` } ),
	save: ( settings: Settings, relocate: Answers ) =>
		apiFetch< Settings >( {
			path: BASE,
			method: 'PUT',
			data: { ...settings, relocate },
		} ),
	review: ( settings: Settings ) => post< Review >( 'review', settings ),
	relocate: () => post< { remaining: number } >( 'relocation' ),
	slug: async (
		kind: 'status' | 'field' | 'workflow',
		label: string,
		taken: string[]
	) =>
		( await post< { slug: string } >( 'slug', { kind, label, taken } ) )
			.slug,
	users: ( search: string ) =>
		apiFetch< User[] >( {
			path: addQueryArgs( `${ BASE }/users`, { search } ),
		} ),
	export: () => apiFetch< { file: string } >( { path: `${ BASE }/export` } ),
	previewImport: ( file: string ) =>
		post< ImportPreview >( 'import', { file, dry_run: true } ),
	import: ( file: string, relocate: Answers, revision: string ) =>
		post< Settings >( 'import', { file, relocate, revision } ),
	previewTemplate: ( template: string ) =>
		post< ImportPreview >( 'template', { template, dry_run: true } ),
	applyTemplate: ( template: string, relocate: Answers, revision: string ) =>
		post< Settings >( 'template', { template, relocate, revision } ),
};

export interface Failure {
	code?: string;
	message: string;
}

export function toFailure( error: unknown ): Failure {
	const { code, message } = ( error ?? {} ) as Partial< Failure >;
	return {
		code,
		message: message || __( 'The request failed. Try again.', 'copydesk' ),
	};
}
