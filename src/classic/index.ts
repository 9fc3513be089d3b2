import './classic.scss';

// A reason is required only by its own button, so that a plain save always goes through.
for ( const section of document.querySelectorAll( '.copydesk-move' ) ) {
	const reason = section.querySelector< HTMLTextAreaElement >(
		'textarea[aria-required]'
	);
	section.querySelector( 'button' )?.addEventListener( 'click', ( event ) => {
		if ( reason && ! reason.value.trim() ) {
			event.preventDefault();
			reason.value = '';
			reason.required = true;
			reason.reportValidity();
			reason.addEventListener(
				'blur',
				() => ( reason.required = false ),
				{ once: true }
			);
		}
	} );
}
