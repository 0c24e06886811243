"""Checks each page of the owner's report against the requests and Leat's ledger."""

from tests.simulation.judge.reports import holdings, membership, trade
from tests.simulation.judge.reports.books import Books


def wrong_lines(model):
    books = Books(model)
    for report in model.evidence.reports:
        for page, check in (
            (report.first_screen, trade.wrong_on_the_first_screen),
            (report.staff, trade.wrong_on_the_staff_page),
            (report.members, membership.wrong_on_the_members_page),
            (report.rewards, holdings.wrong_on_the_rewards_page),
        ):
            if page:
                yield from (f"/report {report.name}: {fault}" for fault in check(books, report))
