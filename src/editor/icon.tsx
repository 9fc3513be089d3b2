/** Three steps, the first of them done. */
export const workflowIcon = (
	<svg
		viewBox="0 0 24 24"
		width="24"
		height="24"
		aria-hidden="true"
		focusable="false"
	>
		<path d="M6 4a2.5 2.5 0 0 0-.75 4.89v6.22a2.5 2.5 0 1 0 1.5 0V8.89A2.5 2.5 0 0 0 6 4Zm0 14.5a1 1 0 1 1 0-2 1 1 0 0 1 0 2Zm5-12.75h9v1.5h-9Zm0 5.5h9v1.5h-9Zm0 5.5h9v1.5h-9Z" />
	</svg>
);
