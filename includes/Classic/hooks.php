<?php

namespace Copydesk\Classic;

defined( 'ABSPATH' ) || exit;

add_action( 'admin_enqueue_scripts', array( PublishBox::class, 'load' ) );
add_action( 'admin_action_editpost', array( Outcome::class, 'watch' ) );

add_action( 'add_meta_boxes', array( FieldsBox::class, 'add' ) );
add_action( 'admin_action_editpost', array( FieldsBox::class, 'watch' ) );
