<?php

namespace Copydesk\Features\Changes\Merge;

/**
 * How a conflict is settled.
 *
 * @internal
 */
enum Pick: string {
	case Live   = 'live';
	case Change = 'change';
	/** One block after the other. A field can hold only one value, and gets the change's. */
	case Both = 'both';
}
