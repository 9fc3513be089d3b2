const defaults = require( '@wordpress/scripts/config/eslint.config.cjs' );

module.exports = [
	{ ignores: [ '.cache/', '.site/', 'test-results/' ] },
	...defaults,
	{
		rules: {
			'@wordpress/i18n-text-domain': [
				'error',
				{ allowedTextDomain: 'copydesk' },
			],
			// TypeScript declares parameters, and resolves imports.
			'jsdoc/require-param': 'off',
			'import/no-unresolved': 'off',
			'import/named': 'off',
			'import/default': 'off',
		},
	},
	{
		files: [ 'tools/**', 'tests/**' ],
		rules: { 'no-console': 'off' },
	},
	{
		// Playwright's fixtures take a callback named `use`, and an empty pattern.
		files: [ 'tests/e2e/**', 'tests/cluster/**', 'tests/screenshots/**' ],
		rules: {
			'react-hooks/rules-of-hooks': 'off',
			'no-empty-pattern': 'off',
			'@typescript-eslint/no-unused-vars': [
				'error',
				{ ignoreRestSiblings: true },
			],
			'no-restricted-properties': [
				'error',
				{
					property: 'route',
					message: 'Use intercept(): a late route misses requests.',
				},
			],
		},
	},
];
