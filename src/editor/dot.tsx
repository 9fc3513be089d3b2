import type { ReactNode } from 'react';

/** A status's colour is never put behind text or into it, so any colour keeps its contrast. */
export function Dot( { color }: { color?: string } ): ReactNode {
	return <span className="copydesk-dot" style={ { color } } />;
}
