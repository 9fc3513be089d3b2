import { watchButtons, watchSinceButtons } from './buttons';
import { offerPlannedDay } from './planned-day';
import { watchForm } from './post-form';
import { followAutosaves } from './seen';
import './classic.scss';

watchSinceButtons();
if ( document.body.classList.contains( 'copydesk-classic' ) ) {
	// Ours has taken the ID of its button, which other plugins' scripts go by.
	document.getElementById( 'save-action' )?.remove();
	watchForm();
	watchButtons();
	followAutosaves();
	offerPlannedDay();
}
