/**
 * A webpack loader that makes a stylesheet part of the script that imports it.
 *
 * @param {string} css
 */
module.exports = ( css ) =>
	`document.head.appendChild( document.createElement( 'style' ) ).textContent = ${ JSON.stringify(
		css
	) };`;
