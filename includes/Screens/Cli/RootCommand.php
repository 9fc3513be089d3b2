<?php

namespace Copydesk\Screens\Cli;

use WP_CLI\Dispatcher\CommandNamespace;

/**
 * Manages the editorial workflow.
 *
 * @internal
 */
final class RootCommand extends CommandNamespace {}
