"""The checks and charts of a bearing that runs on a full film of oil."""
