"""The sole plate under a foot, with its wedges and anchor bolts."""
