"""Plays some weeks of campaigns, consent and erasing. Time is skipped between the minutes in which things happen."""
