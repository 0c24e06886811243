"""Helps the tests of plastic cards."""

from bot.sandbox.leat.programme import Card

BLANK = "77001234"
CLEO = "cleo@example.com"
CLEO_CARD = "55009876"


def give_cleo_a_card(rig, number=CLEO_CARD):
    """Cleo is not linked, so without proof her rewards take a manager."""
    cleo = rig.programme.contact_at(CLEO)
    cleo.balance = 500
    rig.programme.cards[number] = cleo
    return cleo


def block_at_leat(rig, number):
    rig.programme.card_details[number] = Card(active=False)


def holder(rig, number):
    contact = rig.programme.cards.get(number)
    return contact and contact.email


def is_active(rig, number):
    return rig.programme.card(number).active


def lose_replies(rig, monkeypatch, method, path, *, is_applied, times=1):
    """Has Leat give no answer to the next calls of one sort, whether or not it carries them out."""
    as_usual = rig.leat._answer
    left = [times]

    async def answer(*call):
        if call[0] != method or not call[1].startswith(path) or not left[0]:
            return await as_usual(*call)
        left[0] -= 1
        if is_applied:
            await as_usual(*call)
        return None

    monkeypatch.setattr(rig.leat, "_answer", answer)


def everything_shown(rig):
    return str([(each.text, each.buttons) for chat in rig.world.chats.values() for each in chat.seen])
