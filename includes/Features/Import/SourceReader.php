<?php

namespace Copydesk\Features\Import;

/**
 * Reads another plugin's data, whether or not that plugin is active. It never writes.
 *
 * @internal
 */
interface SourceReader {
	public function has_data(): bool;

	/**
	 * The post types whose statuses the plugin manages.
	 *
	 * @return list<string>
	 */
	public function post_types(): array;

	public function read(): ForeignSetup;
}
