<?php

namespace Copydesk\Features\Import;

/**
 * Another plugin's workflow, as its reader understood it.
 *
 * @internal
 */
final class ForeignSetup {
	/** @var list<ForeignStatus> In the workflow's order. */
	public array $statuses = array();

	/** @var list<ForeignField> */
	public array $fields = array();

	/** @var list<string> The taxonomies that name each post's followers. None if the plugin had no discussions. */
	public array $follower_taxonomies = array();

	/** Null when the plugin has no such setting. */
	public ?bool $publish_guard = null;

	public readonly ImportNotes $notes;

	/**
	 * @param list<string> $post_types
	 */
	public function __construct( public readonly array $post_types ) {
		$this->notes = new ImportNotes();
	}
}
