<?php

namespace Copydesk\Board;

defined( 'ABSPATH' ) || exit;
