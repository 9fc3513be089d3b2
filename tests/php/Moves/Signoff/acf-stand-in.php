<?php
/**
 * What Copydesk asks of Advanced Custom Fields. `price` is in a group that is shown in REST, and `hidden` is not.
 */

function acf_get_field_groups() {
	return array(
		array(
			'key'          => 'group_price',
			'show_in_rest' => 1,
		),
		array(
			'key'          => 'group_hidden',
			'show_in_rest' => 0,
		),
	);
}

function acf_get_fields( $group ) {
	return array( acf_get_field( substr( $group['key'], strlen( 'group_' ) ) ) );
}

function acf_get_field( $id ) {
	$name = preg_replace( '/^field_/', '', $id );
	return in_array( $name, array( 'price', 'hidden' ), true )
		? array( 'key' => "field_$name" ) + compact( 'name' )
		: false;
}
