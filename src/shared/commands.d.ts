// The package ships no types.
declare module '@wordpress/commands' {
	export function useCommand( command: {
		name: string;
		label: string;
		icon?: JSX.Element;
		context?: string;
		disabled?: boolean;
		callback: ( palette: { close: () => void } ) => void;
	} ): void;
}
