<?php

namespace Copydesk\Features\Notifications\Webhooks;

use Copydesk\Features\Notifications\MessageLinks;
use Copydesk\Features\Notifications\MessageText;
use Copydesk\Features\Notifications\Notice;

/**
 * Messages for Slack's incoming webhooks, and for the chat services that accept the same.
 *
 * @internal
 */
final class SlackMessages {
	/** More notices than these by one person become a summary. */
	private const MAX_SINGLE = 5;
	private const MAX_LISTED = 10;

	/**
	 * @param array<Notice> $notices
	 * @return list<non-empty-list<Notice>> The notices of each message.
	 */
	public static function group( array $notices ): array {
		$counts = array_count_values( array_column( $notices, 'user_id' ) );
		$groups = array();
		foreach ( $notices as $notice ) {
			$user_id = $notice->user_id;

			$groups[ $counts[ $user_id ] > self::MAX_SINGLE ? $user_id : $notice->uid ][] = $notice;
		}
		return array_values( $groups );
	}

	/**
	 * @param non-empty-list<Notice> $notices One person's.
	 * @return array<string, mixed>
	 */
	public static function message( array $notices ): array {
		$lines = array();
		foreach ( array_slice( $notices, 0, self::MAX_LISTED ) as $notice ) {
			$url  = 'comments' === $notice->topic()
				? MessageLinks::discussion( $notice->target() )
				: MessageLinks::best( $notice->target() );
			$link = sprintf(
				'<%s|%s>',
				strtr(
					esc_url_raw( $url ),
					array(
						'&' => '&amp;',
						'|' => '%7C',
					)
				),
				self::escape( MessageText::title( $notice->post ) )
			);
			// The line break stands in for the link, so that the sentence around it can be escaped.
			$lines[] = str_replace( "\n", $link, self::escape( $notice->headline( "\n" ) ) );
			$lines[] = self::escape( $notice->remark() );
			$lines[] = '' === $notice->words ? '' : MessageText::quote( self::escape( $notice->words ) );
		}
		if ( count( $notices ) > self::MAX_LISTED ) {
			$lines[] = MessageText::more( count( $notices ) - self::MAX_LISTED );
		}
		$lines[] = self::escape( $notices[0]->byline() );
		return self::payload( implode( "\n", array_filter( $lines ) ) );
	}

	/**
	 * @return array<string, mixed>
	 */
	public static function payload( string $text ): array {
		return array(
			'text'         => $text,
			'unfurl_links' => false,
			'unfurl_media' => false,
		);
	}

	/**
	 * Slack's mentions and links need angle brackets. Other services also act on a bare `@channel` and
	 * on Markdown's `[text](url)`, which a zero-width space breaks.
	 */
	public static function escape( string $text ): string {
		return strtr(
			$text,
			array(
				'&' => '&amp;',
				'<' => '&lt;',
				'>' => '&gt;',
				'@' => "@\u{200B}",
				']' => "]\u{200B}",
			)
		);
	}
}
