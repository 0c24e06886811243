"""The real services on a controlled clock, with seeded faults and crashes, judged by the stand-in's ledger."""
