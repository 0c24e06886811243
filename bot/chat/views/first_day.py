"""Draws the first-day check in one message: its progress, and then what it found."""

from bot.chat.screens import Screen, button
from bot.chat.views.reader import Reader
from bot.loyalty.first_day import runs
from bot.loyalty.first_day.findings import Verdict
from bot.present import first_day
from bot.present.markup import lines
from bot.present.translator import Translator
from bot.store.records.first_day import Record
from bot.store.records.messages import OutboxMessage

LAST = "firstday-last"
MARKS = {Verdict.UNSAFE: "⛔", Verdict.NOTE: "ℹ️", Verdict.OK: "✅"}


def outcome(t: Translator, record: Record) -> str:
    found = [f"{MARKS[verdict]} {text}" for verdict, text in first_day.results(t, record)]
    return lines(t("first-day-title"), first_day.summary(t, record), "", *found)


async def check(reader: Reader, queued: OutboxMessage) -> Screen | None:
    core = reader.kit.core
    record = await runs.record(core)
    run = record.run
    if not run or not (queued.subject or "").endswith(run.id):
        return None
    if run.stage == "ended":
        first, *rest = Screen(outcome(reader.t, record)).parts()
        return Screen(first.text, [[button(reader.t.plain("button-first-day-all"), LAST)] if rest else []])
    return Screen(lines(reader.t("first-day-title"), first_day.progress(reader.t, run, runs.steps(core))))
