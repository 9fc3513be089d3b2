import { readConfig } from '../shared/config';

/** The labels of the custom steps, by post type and then by slug. */
export const { steps } = readConfig< {
	steps: Record< string, Record< string, string > >;
} >( 'site-editor' );
