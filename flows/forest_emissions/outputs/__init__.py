"""Files written for the user, in which text stays text."""
