<?php

/** The template tag of Co-Authors Plus, for its stand-in. */
function get_coauthors( $post_id ) {
	return $GLOBALS['coauthors_plus']->bylines( $post_id );
}
