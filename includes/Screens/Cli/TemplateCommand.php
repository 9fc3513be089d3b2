<?php

namespace Copydesk\Screens\Cli;

use Copydesk\Settings\Settings;
use Copydesk\Settings\Transfer\SettingsTemplate;

/**
 * Sets up a workflow from a template.
 *
 * @phpstan-import-type Flags from Terminal
 *
 * @internal
 */
final class TemplateCommand {
	public function __construct(
		private readonly Settings $settings,
		private readonly SettingsReplacer $settings_replacer,
	) {}

	/**
	 * Lists the templates.
	 *
	 * ## OPTIONS
	 *
	 * [--fields=<fields>]
	 * : The columns to print: id, name, steps, summary.
	 *
	 * [--field=<field>]
	 * : Print only this column.
	 *
	 * [--format=<format>]
	 * : How to print them.
	 * ---
	 * default: table
	 * options:
	 *   - table
	 *   - csv
	 *   - json
	 *   - yaml
	 *   - ids
	 * ---
	 *
	 * ## EXAMPLES
	 *
	 *     $ wp copydesk template list
	 *
	 * @param list<string> $args
	 * @param Flags        $flags
	 */
	public function list( array $args, array $flags ): void {
		$rows = array_map(
			static fn ( SettingsTemplate $template ): array => array(
				'id'      => $template->value,
				'name'    => $template->title(),
				'steps'   => implode( wp_get_list_item_separator(), array_column( $template->steps(), 'label' ) ),
				'summary' => $template->summary(),
			),
			SettingsTemplate::cases()
		);
		Terminal::rows( $rows, array( 'id', 'name', 'steps', 'summary' ), $flags );
	}

	/**
	 * Replaces the workflows and statuses with a template's.
	 *
	 * ## OPTIONS
	 *
	 * <template>
	 * : solo, newsroom or regulated.
	 *
	 * [--relocate=<pairs>]
	 * : Where posts go when their step is removed, as from:to or type/from:to, with commas between.
	 *
	 * [--yes]
	 * : Let any other such posts go to the nearest earlier step.
	 *
	 * [--dry-run]
	 * : List what would change, but change nothing.
	 *
	 * [--format=<format>]
	 * : How to print the changes and warnings.
	 * ---
	 * default: table
	 * options:
	 *   - table
	 *   - csv
	 *   - json
	 *   - yaml
	 * ---
	 *
	 * ## EXAMPLES
	 *
	 *     $ wp copydesk template apply newsroom --dry-run
	 *     $ wp copydesk template apply regulated --yes
	 *
	 * @param list<string> $args
	 * @param Flags        $flags
	 */
	public function apply( array $args, array $flags ): void {
		$template = SettingsTemplate::tryFrom( $args[0] ) ?? Terminal::fail(
			sprintf(
				/* translators: 1: What was typed. 2: A list of templates. */
				__( 'There is no template “%1$s”. Use one of: %2$s.', 'copydesk' ),
				$args[0],
				implode( ', ', array_column( SettingsTemplate::cases(), 'value' ) )
			)
		);
		$this->settings_replacer->replace(
			$template->data( $this->settings->get() ),
			$flags,
			/* translators: %s: The name of a template. */
			sprintf( __( 'Applied the template “%s”.', 'copydesk' ), $template->title() )
		);
	}
}
