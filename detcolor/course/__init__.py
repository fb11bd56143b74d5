"""The course as plain JSON values: prose from assets/course, and data from real runs."""
