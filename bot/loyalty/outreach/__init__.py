"""Writing to customers who have agreed to it, and finding out whether it worked."""
