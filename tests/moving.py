"""Takes a customer through joining without an address, adding one, and moving to a new one."""

from bot.sandbox.cafe import SHOP

BEN_EMAIL = "ben@example.com"
NEW_EMAIL = "anna.new@example.com"


def anonymous(rig):
    return [contact for contact in rig.programme.contacts.values() if contact.is_anonymous]


def calls(rig, ending):
    return sum(method != "GET" and path.endswith(ending) for method, path in rig.leat.calls)


def everything_said(rig):
    return "\n".join(f"{each.text} {each.labels}" for chat in rig.world.chats.values() for each in chat.seen)


async def join(rig, credits=0):
    """Has Ben join in one tap, and returns his contact."""
    await rig.ben.tap(await rig.ben.say("/start", "Tap Join"), "Join", "You're in")
    contact = anonymous(rig)[-1]
    if credits:
        rig.programme.book(contact, SHOP, credits, channel="BUSINESS_DASHBOARD")
    return contact


async def add_address(rig, email=BEN_EMAIL, expect="right code"):
    await rig.ben.say(email, "📬")
    return await rig.ben.say(rig.programme.mailbox[-1].code, expect)


async def prove(rig, email=NEW_EMAIL):
    """Has Anna prove another address, and returns the screen on which she chooses."""
    await rig.anna.tap(await rig.anna.say(f"/link {email}", "stays behind"), "Move everything", "📬")
    return await rig.anna.say(rig.programme.mailbox[-1].code, "cannot be undone")


async def ask_to_move(rig, email=NEW_EMAIL):
    """Returns Anna's receipt and the staff's, which both wait for a manager."""
    hers = await rig.anna.tap(await prove(rig, email), "Move everything", "waits for a manager")
    return hers, await rig.maria.sees("A merge cannot be undone")


async def approved(rig, email=NEW_EMAIL, expect="Leat has accepted it"):
    _, held = await ask_to_move(rig, email)
    return await rig.maria.tap(held, "Approve", expect)
