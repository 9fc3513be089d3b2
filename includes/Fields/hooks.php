<?php

namespace Copydesk\Fields;

defined( 'ABSPATH' ) || exit;
