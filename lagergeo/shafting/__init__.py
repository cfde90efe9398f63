"""A whole line shaft: from its pulleys to the load on each bearing, and on to all that is to be made."""
