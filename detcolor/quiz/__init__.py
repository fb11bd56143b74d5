"""The course's questions as homework: a Moodle bank, or a sheet and its key."""
