import { readConfig } from '../shared/config';
import type { Config } from './types';

export const config = readConfig< Config >( 'calendar' );
