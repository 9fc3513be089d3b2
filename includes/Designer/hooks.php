<?php

namespace Copydesk\Designer;

defined( 'ABSPATH' ) || exit;

add_action( 'admin_menu', array( Page::class, 'add' ) );
