"""Words the first-day check, for the chat and the command line alike."""

from bot.loyalty.first_day import findings
from bot.loyalty.first_day.findings import UNTRIED, Verdict
from bot.loyalty.first_day.runs import Plan
from bot.loyalty.problems import Problem
from bot.present.markup import lines
from bot.present.translator import Translator
from bot.required import required
from bot.store.records.first_day import Finding, Record, Run


def question(t: Translator, plan: Plan) -> str:
    return lines(
        t("first-day-question", shop=plan.shop),
        "",
        t("first-day-new-member" if plan.is_new else "first-day-old-member", address=plan.address),
        t("first-day-writes"),
        t("first-day-writes-joining") if plan.tries_joining else None,
        "",
        t("first-day-stays"),
    )


def progress(t: Translator, run: Run, steps: list[str]) -> str:
    place = steps.index(run.step) + 1 if run.step in steps else len(steps)
    return t("first-day-progress", page=place, most=len(steps), step=t.plain(f"step-{run.step}"))


def sentence(t: Translator, finding: Finding) -> str:
    values = finding.values
    if finding.outcome == UNTRIED:
        why = t.problem(Problem(values["why"], **values))
        return t("first-day-untried", step=t.plain(f"step-{finding.point}"), why=why)
    return t(f"found-{finding.name}", **values)


def results(t: Translator, record: Record) -> list[tuple[Verdict, str]]:
    """Words each finding of the latest run, the gravest first. What an earlier run found unsafe is repeated."""
    own = required(record.run).findings
    earlier = [each for each in findings.still_unsafe(record, t.settings) if each not in own]
    graded = [(findings.verdict_on(each), sentence(t, each)) for each in (*own, *earlier)]
    return sorted(graded, key=lambda line: list(Verdict).index(line[0]))


def leftovers(t: Translator, record: Record) -> list[str]:
    """Says what has not been taken back, if anything."""
    credits = sum(each.booked for each in record.members)
    said = (
        (credits, t("first-day-credits-left", credits=t.credits(credits, signed=True))),
        (any(each.has_extras for each in record.members), t("first-day-extras-left")),
        (any(each.is_in_doubt for each in record.members), t("first-day-in-doubt")),
    )
    return [text for is_so, text in said if is_so]


def summary(t: Translator, record: Record) -> str:
    run = required(record.run)
    unsafe = sum(verdict == Verdict.UNSAFE for verdict, _ in results(t, record))
    why = t.problem(Problem(run.problem, **run.problem_values)) if run.problem else None
    return lines(
        t("first-day-unfinished", why=why) if why else None,
        t("first-day-unsafe", count=unsafe) if unsafe else None if why else t("first-day-safe"),
        *(leftovers(t, record) or [t("first-day-taken-back")]),
    )
