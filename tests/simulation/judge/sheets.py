"""Checks sheets of tokens: each has the codes that were ordered, and none pays twice or after its withdrawal."""

from collections import defaultdict

from tests.simulation.judge import reading

WITHDRAW = "Yes, withdraw"
WITHDRAWN = r"(?s)^(\w{6}) · Sheet of codes.*No new claim is taken"


def _sheets(model):
    return [each for each in model.requests if each.size]


def _claims(model, sheet):
    return [each for each in model.requests if each.kind == "claim" and model.by_ref.get(each.target) is sheet]


def mishandled(model):
    for sheet in _sheets(model):
        is_made = any(receipt.says_done for ref in sheet.refs for receipt in model.receipts[ref])
        if is_made and model.is_plain(sheet) and 1 + len(sheet.further_refs) != sheet.size:
            yield f"{sheet} has {1 + len(sheet.further_refs)} codes"
        yield from (f"{each} was paid after its sheet was withdrawn" for each in _too_late(model, sheet) if each.landed)
        codes = defaultdict(set)
        for claim in _claims(model, sheet):
            for write in claim.landed:
                codes[write.fields["unique_id"]].add(claim.target)
        yield from (f"{sheet} has one token behind {sorted(each)}" for each in codes.values() if len(each) > 1)


def _too_late(model, sheet):
    """Returns the claims that were made after the bot had confirmed a withdrawal which no restore erased."""
    evidence = model.evidence
    for told_at, message in evidence.shown:
        if (ref := reading.find(WITHDRAWN, message.text)) in sheet.refs:
            asked_at = min(act.at for act in evidence.acts if act.label == WITHDRAW and act.text.startswith(ref))
            if not any(made <= told_at and asked_at <= lost for made, lost in evidence.restores):
                return [each for each in _claims(model, sheet) if each.act.at > told_at]
    return []


def counts(model):
    sheets = _sheets(model)
    return {
        "sheets of tokens ordered": len(sheets),
        "codes of sheets paid": sum(bool(claim.landed) for sheet in sheets for claim in _claims(model, sheet)),
        "codes scanned after a withdrawal": sum(len(_too_late(model, sheet)) for sheet in sheets),
    }
