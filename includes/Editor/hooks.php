<?php

namespace Copydesk\Editor;

defined( 'ABSPATH' ) || exit;
