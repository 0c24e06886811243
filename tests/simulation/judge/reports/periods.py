"""Says what time a report covers. The simulated shop keeps UTC."""

from dataclasses import dataclass

DAY = 86400


@dataclass(frozen=True)
class Span:
    start: float
    end: float

    def __contains__(self, at):
        return self.start <= at < self.end


def span_of(report):
    return Span(report.start, report.end)


def span_before(report):
    """Returns the span of the figures in brackets, which ends at the same point as a period that is still running."""
    length = report.end - report.start
    return Span(report.start - length, min(report.end, report.at) - length)
