<?php

namespace Copydesk\Cli;

use WP_CLI\Dispatcher\CommandNamespace;

/**
 * Manages the editorial workflow.
 *
 * @internal
 */
final class Root extends CommandNamespace {}
