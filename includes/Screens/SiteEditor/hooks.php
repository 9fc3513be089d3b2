<?php

namespace Copydesk\Screens\SiteEditor;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'enqueue_block_editor_assets', $services->call( SiteEditorScript::class, 'enqueue' ) );
add_filter( 'block_editor_settings_all', $services->call( SiteEditorScript::class, 'add_style' ) );
