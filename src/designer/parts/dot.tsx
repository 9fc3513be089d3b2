export function Dot( { color }: { color: string } ) {
	return <span className="copydesk-dot" style={ { background: color } } />;
}
