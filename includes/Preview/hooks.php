<?php

namespace Copydesk\Preview;

defined( 'ABSPATH' ) || exit;
