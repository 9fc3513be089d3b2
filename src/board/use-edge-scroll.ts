import { useEffect } from '@wordpress/element';
import type { RefObject } from 'react';

const EDGE = 36;

/** In pixels a millisecond: slow enough to stop at a column on a phone. */
const SPEED = 0.5;

/** Scrolls sideways while a drag is near an edge. The library's own cannot in right-to-left languages. */
export function useEdgeScroll(
	ref: RefObject< HTMLElement >,
	isActive: boolean
) {
	useEffect( () => {
		const element = ref.current;
		if ( ! element || ! isActive ) {
			return;
		}
		let direction = 0;
		const onMove = ( event: MouseEvent | TouchEvent ) => {
			const x =
				( 'touches' in event ? event.touches[ 0 ] : event )?.clientX ??
				NaN;
			const { left, right } = element.getBoundingClientRect();
			direction = Number( x > right - EDGE ) - Number( x < left + EDGE );
		};
		let before = performance.now();
		let frame = requestAnimationFrame( function scroll( now ) {
			element.scrollLeft +=
				direction * SPEED * Math.min( now - before, 50 );
			before = now;
			frame = requestAnimationFrame( scroll );
		} );
		window.addEventListener( 'mousemove', onMove );
		window.addEventListener( 'touchmove', onMove );
		return () => {
			cancelAnimationFrame( frame );
			window.removeEventListener( 'mousemove', onMove );
			window.removeEventListener( 'touchmove', onMove );
		};
	}, [ ref, isActive ] );
}
