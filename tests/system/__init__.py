"""The bot as operating-system processes, the wheel and the demo in Chromium, in real time."""
