<?php

namespace Copydesk\Features\Import;

/**
 * Finds the reader of each plugin, and the plugins that have something to read.
 *
 * @internal
 */
final class SourceReaders {
	public function __construct(
		private readonly EditFlowReader $edit_flow_reader,
		private readonly PublishPressReader $publish_press_reader,
		private readonly VipWorkflowReader $vip_workflow_reader,
	) {}

	public function of( ImportSource $source ): SourceReader {
		return match ( $source ) {
			ImportSource::VipWorkflow => $this->vip_workflow_reader,
			ImportSource::EditFlow => $this->edit_flow_reader,
			ImportSource::PublishPress => $this->publish_press_reader,
		};
	}

	/**
	 * The plugins that have left data on this site.
	 *
	 * @return list<ImportSource>
	 */
	public function found(): array {
		return array_values(
			array_filter( ImportSource::cases(), fn ( ImportSource $source ): bool => $this->of( $source )->has_data() )
		);
	}
}
