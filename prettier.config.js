module.exports = require( '@wordpress/scripts/config/.prettierrc.js' );
