"""The Learn page's course: chapters, and questions and tasks that are made from real runs."""
