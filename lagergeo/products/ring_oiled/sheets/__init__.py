"""What each sheet of the set shows and says. One module for each part."""
