"""The files of a bearing. Each is made in memory; `folder` alone writes into the output folder."""
