<?php

namespace Copydesk\Features\Preview;

use WP;
use WP_Error;

/**
 * Answers a request that carries a preview link's token.
 *
 * @internal
 */
final class PreviewVisit {
	public const ARG = 'copydesk_preview';

	/** Caching proxies commonly let cookies through that begin with `wp-`. */
	public const COOKIE = 'wp-copydesk-reader';

	private const OTHER_VIEWS = array( 'feed', 'embed', 'tb', 'robots', 'favicon', 'sitemap', 'rest_route' );

	public function __construct( private readonly Admissions $admissions ) {}

	// The token is the credential, and Secret::read() checks its form.
	// phpcs:disable WordPress.Security.NonceVerification, WordPress.Security.ValidatedSanitizedInput

	public function start( mixed $wp ): void {
		// The admin's lists parse a request too.
		if ( ! $wp instanceof WP || is_admin() ) {
			return;
		}
		PreviewHeaders::protect();
		if ( array_intersect_key( $wp->query_vars, array_flip( self::OTHER_VIEWS ) ) ) {
			PlainPage::unavailable();
		}

		$cookie = PreviewToken::read( $_COOKIE[ self::COOKIE ] ?? null );
		$reader = $cookie ?? PreviewToken::make();
		// Chat apps and mail scanners fetch a link, but do not submit its form.
		$submitted = 'POST' === ( $_SERVER['REQUEST_METHOD'] ?? '' );
		$admission = $this->admissions->request( $_GET[ self::ARG ] ?? null, $reader, $submitted );
		if ( $admission instanceof WP_Error ) {
			self::turn_away( $admission, $reader );
		}

		$claimed = $submitted && $admission->link->single_use;
		if ( $claimed && null !== $cookie ) {
			// So that Reload and Back do not ask to submit the form again.
			self::redirect( self::address(), 303 );
		}
		if ( $claimed ) {
			// This browser may keep no cookies, and then this response is all that it will get.
			self::remember( $reader );
		}
		PreviewPage::show( $wp, $admission, $claimed );
	}

	/** A page of this preview, with the request's other arguments. Relative, so that it holds behind a proxy. */
	public static function address( int $page = 1 ): string {
		return '?'
			. http_build_query(
				array_replace( wp_unslash( $_GET ), array( 'page' => $page > 1 ? $page : null ) ),
				'',
				'&'
			);
	}

	// phpcs:enable

	private static function turn_away( WP_Error $refusal, string $reader ): never {
		if ( Admission::PUBLISHED === $refusal->get_error_code() ) {
			self::redirect( $refusal->get_error_data()['link'], 302 );
		}
		if ( Admission::UNOPENED === $refusal->get_error_code() ) {
			// Before the form is sent, so that both halves of a double click are the same reader.
			self::remember( $reader );
			PlainPage::confirm( $refusal->get_error_message() );
		}
		PlainPage::unavailable();
	}

	private static function remember( string $reader ): void {
		if ( ! headers_sent() ) {
			setcookie(
				self::COOKIE,
				$reader,
				array(
					'path'     => '/',
					'secure'   => is_ssl(),
					'httponly' => true,
					'samesite' => 'Lax',
				)
			);
		}
	}

	private static function redirect( string $url, int $status ): never {
		// phpcs:ignore WordPress.Security.SafeRedirect -- A headless site's permalinks are on another host.
		wp_redirect( $url, $status );
		exit;
	}
}
