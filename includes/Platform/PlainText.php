<?php

namespace Copydesk\Platform;

/**
 * Names and titles, which WordPress stores with entities, as plain text.
 *
 * @internal
 */
final class PlainText {
	public static function text( string $stored ): string {
		return html_entity_decode( $stored, ENT_QUOTES | ENT_HTML5, 'UTF-8' );
	}

	public static function title( string $stored ): string {
		$title = trim( self::text( $stored ) );
		return '' === $title ? __( '(no title)', 'copydesk' ) : $title;
	}

	/** A post type's plural name, or its key when it is not registered. */
	public static function post_type( string $type ): string {
		return self::text( get_post_type_object( $type )->labels->name ?? $type );
	}

	/** A role's translated name, or its key when it does not exist. */
	public static function role( string $role ): string {
		return self::text( translate_user_role( wp_roles()->role_names[ $role ] ?? $role ) );
	}

	/** Null for nobody, or a deleted user. */
	public static function user_name( int $user_id ): ?string {
		$user = $user_id ? get_userdata( $user_id ) : false;
		return $user ? self::text( $user->display_name ) : null;
	}
}
