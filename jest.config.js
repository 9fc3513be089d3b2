const defaults = require( '@wordpress/scripts/config/jest-unit.config' );

module.exports = {
	...defaults,
	roots: [ '<rootDir>/tests/unit' ],
	testMatch: [ '**/*.test.ts?(x)' ],
	// Some of what WordPress's packages import is published only as ES modules.
	transform: { '\\.m?[jt]sx?$': Object.values( defaults.transform )[ 0 ] },
	transformIgnorePatterns: [ '/node_modules/(?!uuid/)(?!.*\\.mjs$)' ],
};
