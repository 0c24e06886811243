"""The real services on a controlled clock, with seeded faults and crashes, held against what people asked for."""
