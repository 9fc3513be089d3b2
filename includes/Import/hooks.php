<?php

namespace Copydesk\Import;

defined( 'ABSPATH' ) || exit;
