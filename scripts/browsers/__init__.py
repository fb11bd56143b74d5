"""Takes Chromium, Firefox and WebKit through the same tour, and compares what they show."""
