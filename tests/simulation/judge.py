"""Holds what people saw against what the Leat stand-in really booked."""

import re
from collections import Counter
from dataclasses import dataclass, field

from sqlalchemy import select

from bot.sandbox.cafe import MARIA
from bot.store import tables
from bot.store.records import OPEN, Kind, State
from tests.simulation.shop import BALANCE_BAND


@dataclass
class Verdict:
    operations: int = 0
    crashes: int = 0
    applied: int = 0
    unknown_but_applied: int = 0
    settled_alone: int = 0
    unknown_not_applied: int = 0
    duplicates: list = field(default_factory=list)
    lost: list = field(default_factory=list)
    false_receipts: list = field(default_factory=list)
    leaks: list = field(default_factory=list)
    errors: list = field(default_factory=list)

    @property
    def faults(self):
        return {name: found for name, found in vars(self).items() if isinstance(found, list) and found}


async def judge(shop, people):
    journal = await shop.journal()
    verdict = Verdict(operations=len(journal), crashes=shop.crashes)
    for op in journal:
        applied, by_person = bool(shop.effects.get(op.ref)), op.detail.decided_by is not None
        verdict.applied += applied
        if applied and (op.detail.proof != "reply" or op.state != State.DONE):
            verdict.unknown_but_applied += 1
            verdict.settled_alone += op.detail.proof in ("tag", "fit")
        elif by_person:
            verdict.unknown_not_applied += 1
    verdict.duplicates += _duplicates(shop, people)
    verdict.false_receipts += _leftovers(journal)
    verdict.lost += await _lost(shop, people, journal)
    verdict.false_receipts += _false_receipts(shop, journal)
    verdict.leaks += _leaks(shop, journal)
    return verdict


def _duplicates(shop, people):
    ours = [entry for entry in shop.programme.ledger if entry.channel == "OAUTH_API"]
    yield from (f"{ref} applied {len(made)} times" for ref, made in shop.effects.items() if len(made) > 1)
    for name in ("reverses", "token_id"):
        counts = Counter(getattr(entry, name) for entry in ours if getattr(entry, name))
        yield from (f"{name} {value} {count} times" for value, count in counts.items() if count > 1)
    yield from (f"{entry.uuid} handed over twice" for entry in ours if entry.collected > 1)
    booked = Counter(
        (entry.contact.uuid, "reward" if entry.reward else "sale" if entry.unit_value else "credits")
        for entry in ours
        if not entry.reverses and not entry.token_id
    )
    yield from (f"{count} more of {sort} than asked for" for sort, count in (booked - people.allowed).items())


async def _lost(shop, people, journal):
    async with shop.db.read() as db:
        answered = set(await db.column(select(tables.outbox.c.key).where(tables.outbox.c.sent_at.is_not(None))))
        shown = {(row["subject"], row["chat_id"]): row["message_id"] for row in await db.all(select(tables.shown))}
    keys, claimed = {op.key for op in journal}, {op.target for op in journal if op.kind == Kind.CLAIM}
    lost = [f"{key} got no answer" for key in people.keys if key not in keys and f"reply:{key}:0" not in answered]
    lost += [f"the claim of {ref} got no answer" for ref in people.claims if ref not in claimed]
    listed = await _pending_list(shop) if any(op.state in OPEN for op in journal) else ""
    for op in journal:
        chat_id = op.private_chat_id or op.chat_id
        receipt = shop.world.chats[chat_id].messages.get(shown.get((op.ref, chat_id)))
        if op.state in OPEN:
            lost += [f"{op.ref} is {op.state} but not in /pending"] * (op.ref not in listed)
        elif not receipt or not re.match("✅|↩️|🎉" if op.state == State.DONE else "❌|🚫", receipt.text):
            lost.append(f"{op.ref} is {op.state}, but its receipt says {receipt and receipt.text!r}")
        elif shop.effects.get(op.ref) and op.state != State.DONE:
            lost.append(f"{op.ref} was applied, but is {op.state}")
    return lost


async def _pending_list(shop):
    phone = shop.at_work(MARIA)
    phone.send("/pending")
    page = await phone.sees("pen operations|are open", 120)
    text = page.text
    while any("Next" in label for label in page.labels):
        phone.press(page, "Next")
        page = await phone.sees("pen operations", 120)
        text += page.text
    return text


def _false_receipts(shop, journal):
    kinds = {op.ref: op.kind for op in journal}
    for message in shop.group.seen:
        if not (signed := re.search(r"\n(\w+) · by", message.text)) or kinds.get(signed[1]) in (None, Kind.TOKEN):
            continue
        made = shop.effects.get(signed[1], [])
        change = re.search(r"\n([+−][\d,]+) (beans|credit)", message.text)
        credits = change and int(change[1].replace("−", "-").replace(",", ""))
        if message.text.startswith(("✅", "↩️", "⚠️")):
            true = (made and (not change or made[0].credits == credits)) or credits == 0
        else:
            true = not (made and "Nothing moved." in message.text)
        if not true:
            yield message.text
    for user in shop.customers:
        rewards = sum(bool(entry.reward) for entry in shop.programme.by_contact.get(shop.contact(user).uuid, []))
        codes = {
            re.search(r": (\S+)", each.text)[1] for each in shop.world.chat(user.id).seen if "is yours" in each.text
        }
        if len(codes) > rewards:
            yield f"{user.name} has {len(codes)} receipts for {rewards} rewards"
    for op in journal:
        if op.state == State.DONE and op.kind != Kind.TOKEN and op.sends and not shop.effects.get(op.ref):
            yield f"{op.ref} ({op.kind}) is done by {op.detail.proof}, but Leat never applied it"


def _leftovers(journal):
    """With its refunds and their reversals, a reversed sale comes to nothing."""
    done = [op for op in journal if op.state == State.DONE]

    def net(op):
        return (op.credits or 0) + sum(
            net(each) for each in done if op.reception_uuid and each.target == op.reception_uuid
        )

    yield from (f"{op.ref} is reversed, but leaves {net(op)}" for op in done if op.detail.undone_by and net(op))


def _leaks(shop, journal):
    owners = {op.tag: op.email for op in journal if op.kind == Kind.TOKEN}
    for number, user in enumerate(shop.customers, 1):
        for message in shop.world.chat(user.id).seen:
            balances = [int(each.replace(",", "")) for each in re.findall(r"\d+,\d{3},\d{3}", message.text)]
            addresses = re.findall(r"customer\d+@example.com", message.text)
            addresses += [owners[tag] for tag in re.findall(r"unique_id=([\w-]+)", message.html or "")]
            if any(each // BALANCE_BAND != number for each in balances) or set(addresses) - {shop.contact(user).email}:
                yield f"{user.name} saw {message.text!r}"
    yield from (f"the group saw {each.text!r}" for each in shop.group.seen if "hash=" in (each.html or ""))
