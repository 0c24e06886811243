"""The judge notices each broken rule of joining and moving. Each has findings of its own, so several share a run."""

import asyncio

from bot.leat.client import Leat
from bot.loyalty.contacts import join_identifiers
from bot.loyalty.kinds import KINDS, consent, move, move_check
from bot.present.translator import Translator
from bot.sandbox.cafe import MARIA, SHOP
from bot.store import people
from tests.simulation.moves import runs


def assert_found(verdict, expected):
    """Asserts that these checks, and no others, have each found all of these words."""
    assert set(verdict.faults) == set(expected), verdict.faults
    for check, wanted in expected.items():
        assert all(any(words in each for each in verdict.faults[check]) for words in wanted), verdict.faults[check]


async def move_with_approval(shop, movers, user, seconds=12):
    await movers.move(user, shop.new_member(), "Move everything")
    await asyncio.sleep(2)
    maria = shop.at_work(MARIA)
    for held in [each for each in maria.chat.messages.values() if "✅ Approve" in each.labels]:
        maria.press(held, "Approve")
    await asyncio.sleep(seconds)


def test_broken_rules_of_joining_and_proof_are_caught(monkeypatch):
    async def takes_any_code(leat, email, code):
        return (await leat.find_contact(email)).uuid

    async def script(shop, movers):
        [user] = shop.newcomers
        phone = shop.phone(user)
        await movers.join(user)
        await phone.tap(await phone.say("/unlink", "Unlink"), "Unlink", "is unlinked")
        monkeypatch.setattr(join_identifiers, "of", lambda *_: "9907" + "1" * 16)
        async with shop.db.write() as tx:
            await people.change(tx, await people.find(tx, "user_id", user.id), join_identifier=None)
        await movers.join(user)
        with monkeypatch.context() as patch:
            secrets = f"{shop.contact(user).email} {join_identifiers.of()}"
            patch.setattr(Translator, "credits", lambda *_, **__: secrets)
            await phone.say("/balance", "You have")
        monkeypatch.setattr(Leat, "verify_code", takes_any_code)
        await phone.say(shop.new_member(), "📬")
        await phone.say("000000", "now at")

    expected = {
        "second anonymous contacts": ["a second anonymous contact"],
        "made-up addresses and join identifiers shown": ["saw 99071111", "saw anonymous.invalid"],
        "moves without proof or approval": ["had not proven"],
        "links without proof": ["without proof"],
        "false words about a move": ["Leat had not done it"],
    }
    assert_found(runs.story(script, members=0, newcomers=1), expected)


def test_broken_rules_of_merging_are_caught(monkeypatch):
    merge_contacts = Leat.merge_contacts

    async def merges_twice(leat, *contacts):
        for _ in range(2):
            await merge_contacts(leat, *contacts)

    async def script(shop, movers):
        unapproved, forgotten, served = shop.members
        with monkeypatch.context() as patch:
            patch.setattr(KINDS["merge"], "guards", ())
            patch.setattr(Leat, "merge_contacts", merges_twice)
            await move_with_approval(shop, movers, unapproved)
        with monkeypatch.context() as patch:
            patch.setattr(move, "_move_the_link", lambda *_: asyncio.sleep(0))
            await move_with_approval(shop, movers, forgotten)
        shop.programme.readings.old_uuid = "emptied"
        old = shop.contact(served).uuid
        await move_with_approval(shop, movers, served)
        sell = Leat.create_credit_reception
        monkeypatch.setattr(Leat, "create_credit_reception", lambda leat, at, _, **terms: sell(leat, at, old, **terms))
        await shop.at_work(MARIA).say(f"/sale @{served.username} 4.40", "Sale of")

    expected = {
        "moves without proof or approval": ["without a manager's approval"],
        "moves sent twice": ["sent 2 times"],
        "customers left on the old account": ["still linked"],
        "bookings on a contact that was merged away": ["moved 7"],
        "bookings that differ from what was asked": ["is for me@"],
        "false receipts": ["points to a row that is for me@"],
        "moves and shortfalls untold": ["7 credits are missing"],
    }
    assert_found(runs.story(script, members=3, newcomers=0), expected)


def test_broken_checks_of_the_balances_are_caught(monkeypatch):
    real = move_check.Sum.expected

    def expecting(change):
        def expected(total, found):
            right = real(total, found)
            return right.model_copy(update={"credits": change(right.credits, found.credits)})

        return expected

    async def makes_amends(core, tx, op, *chats):
        missing = op.move.expected.credits - op.move.found.credits
        await core.leat.create_credit_reception(SHOP, op.contact_uuid, credits=missing)
        op.settling.to_check = False
        op.due_at = None

    async def script(shop, movers):
        lied_to, paid, misinformed, alarmed = shop.members
        with monkeypatch.context() as patch:
            patch.setattr(move_check.Sum, "expected", expecting(lambda right, found: found))
            await move_with_approval(shop, movers, lied_to)
        with monkeypatch.context() as patch:
            patch.setattr(move_check, "tell", makes_amends)
            await move_with_approval(shop, movers, paid, 30)
        monkeypatch.setattr(move_check.Sum, "expected", expecting(lambda right, found: right + 1))
        await move_with_approval(shop, movers, misinformed, 30)
        shop.programme.readings.left_behind = ()
        await move_with_approval(shop, movers, alarmed, 30)

    verdict = runs.story(script, members=4, newcomers=0, left_behind=("credits",))
    expected = {
        "false words about a move": ["[1000] credits were missing", "[3000] credits were missing"],
        "moves and shortfalls untold": ["the customer did not hear both", "the staff did not hear both"],
        "bookings that differ from what was asked": ["nobody asked for /credit-receptions"],
    }
    assert_found(verdict, expected)
    assert verdict.counts["of those, false alarms"] == 1


def test_broken_rules_of_names_and_plastic_cards_are_caught(monkeypatch):
    async def script(shop, movers):
        named, carded, robbed = shop.members
        with monkeypatch.context() as patch:
            patch.setattr(consent, "ask_for_it", lambda *_: asyncio.sleep(0))
            patch.setattr(KINDS["card"], "guards", ())
            await movers.by_name(named, spends=True)
            await movers.give_a_card(carded)
            await asyncio.sleep(3)
        monkeypatch.setattr(consent, "require_active", lambda *_: asyncio.sleep(0))
        monkeypatch.setattr(KINDS["spend"], "guards", ())
        await movers.lose_a_card(robbed, seconds_later=5)

    verdict = runs.story(script, members=3, newcomers=0, card_is_proof=True)
    assert_found(verdict, {"bookings that did not wait": [], "mishandled plastic cards": ["given without consent"]})
    assert sum("without a live code" in each for each in verdict.faults["bookings that did not wait"]) == 2
