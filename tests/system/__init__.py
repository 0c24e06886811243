"""Tests the bot as operating-system processes, the wheel, and the demo in Chromium, all in real time."""
