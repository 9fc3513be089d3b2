module.exports = {
	...require( '@wordpress/scripts/config/jest-unit.config' ),
	roots: [ '<rootDir>/tests/unit' ],
	testMatch: [ '**/*.test.ts?(x)' ],
};
