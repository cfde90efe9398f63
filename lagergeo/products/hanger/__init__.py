"""The open hanger: self-aligning shells between two setting screws, under the ceiling."""
