"""Plays the main story in the terminal against the real bot."""

import asyncio
import re
import sys
from textwrap import indent

from bot.durations import HOUR
from bot.sandbox import play
from bot.sandbox.cafe import ANNA, ANNA_EMAIL, BEN, MARIA, SAM, SHOP, Cafe
from bot.sandbox.faults import LeatFault
from bot.sandbox.phone import NotSeen, Phone
from bot.sandbox.telegram.world import Message, User

FINN = User(5_000_000_003, "Finn", "finn")


class Narrated:
    """Wraps a phone and prints each of its steps."""

    def __init__(self, phone: Phone) -> None:
        self._phone = phone
        self._name = phone.user.name + (" (staff group)" if phone.chat_id < 0 else "")

    async def say(self, text: str, expect: str, reply_to: Message | None = None) -> Message:
        print(f"\n{self._name}{' replies' if reply_to else ''}: {text}")
        return self._print(await self._phone.say(text, expect, reply_to))

    async def tap(self, message: Message, label: str, expect: str) -> Message:
        print(f"\n{self._name} taps [{label}]")
        return self._print(await self._phone.tap(message, label, expect))

    async def scan(self, picture: Message, expect: str) -> Message:
        print(f"\n{self._name} scans the QR code")
        return self._print(await self._phone.follow(picture.text, expect))

    async def sees(self, expect: str) -> Message:
        print(f"\n{self._name} gets:")
        return self._print(await self._phone.sees(expect))

    def _print(self, message: Message) -> Message:
        buttons = " ".join(f"[{label}]" for label in message.labels)
        print(
            indent(
                "\n".join(filter(None, ("(picture)" if message.photo else "", message.text, buttons))), "    │ ", bool
            )
        )
        return message


def _chapter(title: str) -> None:
    print(f"\n━━ {title} ".ljust(72, "━"))


async def _story(cafe: Cafe) -> None:
    anna = Narrated(cafe.phone(ANNA))
    counter = Narrated(cafe.phone(SAM))
    sam = Narrated(cafe.at_work(SAM))
    maria = Narrated(cafe.at_work(MARIA))

    _chapter("Maria has opened the link that the bot printed, and chosen her shop")
    await maria.sees("is live")

    _chapter("Anna links her account")
    await anna.say("/start", "Welcome")
    await anna.say(ANNA_EMAIL, "code is on its way")
    await anna.say(cafe.programme.mailbox[-1].code, "Linked")

    _chapter("A sale, and a partial refund")
    sale = await sam.say(f"/sale {ANNA_EMAIL} 50,00", "✅ Sale")
    await anna.sees("for your purchase")
    await sam.say("/refund 20", "✅ Refund", reply_to=sale)
    await anna.sees("was refunded")

    _chapter("A reward, handed over after a scan")
    choice = await anna.tap(await anna.say("/rewards", "Rewards"), "Croissant", "Redeem it now")
    await anna.tap(choice, "Redeem", "is yours")
    code = re.findall(r"code: (\w{4})-(\w{4})", (await anna.say("/card", "Show this")).text)[0]
    await counter.tap(await counter.say(f"/start card_{''.join(code)}", "Type the amount"), "Hand over", "✅ Handover")
    await counter.say("4.40", "✅ Sale")

    _chapter("Sam spends her beans, and she agrees")
    offer = await counter.tap(await counter.say("/redeem @anna", "Which reward"), "Espresso", "will have")
    await counter.tap(offer, "Redeem", "Waiting for the customer")
    await anna.tap(await anna.sees("wants to give you"), "Yes", "✅")
    await counter.sees("Hand it over")

    _chapter("Two newcomers: one at the counter, and one at his table")
    await counter.tap(await counter.say("dora@example.com 6", "No customer"), "Add as a member", "✅ Sale")
    ben = Narrated(cafe.phone(BEN))
    await ben.scan(await counter.say("/token 12", "pays whoever"), "Welcome")
    await ben.say("ben@example.com", "One step left")
    await ben.say(cafe.programme.mailbox[-1].code, "Claimed")

    _chapter("A token link, and a mistake undone")
    await sam.say("/token 10 @anna", "✅ Token")
    await anna.tap(await anna.sees("A gift for you"), "Claim", "Claimed")
    await sam.tap(await sam.say("/give @anna 100 birthday", "✅ Gift"), "Undo", "✅ Reversal")

    _chapter("Leat books a sale, and its reply is lost")
    before = len(cafe.programme.ledger)
    cafe.leat.faults.armed.append(LeatFault.REPLY_LOST)
    await sam.say("/sale @anna 7.50", "✅ Sale")
    print(f"\nNew rows in Leat's ledger: {len(cafe.programme.ledger) - before}")

    _chapter("The till, the history and the owner's report")
    cafe.programme.ring_up(ANNA_EMAIL, SHOP, "25.00")
    await anna.sees("Canal Street")
    await anna.say("/history", "Your history")
    await maria.say("/report month", "Report")
    await anna.say("/balance", f"You have {cafe.programme.contact_at(ANNA_EMAIL).balance} beans")

    _chapter("Anna agrees to news, and at noon Maria announces something with a voucher")
    await anna.tap(await anna.say("/news", "Would you like"), "Yes", "are on")
    cafe.ahead += cafe.seconds_to(12)
    draft = await maria.say("/announce Warm apple pie at three!", "Not sent yet")
    draft = await maria.tap(await maria.tap(draft, "Audience", "Who is it for"), "Regulars", "Not sent yet")
    draft = await maria.tap(await maria.tap(draft, "Voucher", "Which voucher"), "Second coffee", "Not sent yet")
    await maria.tap(draft, "Send to", "Finished")
    await anna.sees("apple pie")

    _chapter("What her announcements did")
    await maria.say("/campaigns", "extra visits")
    await _serving_everyone(cafe)


async def _serving_everyone(cafe: Cafe) -> None:
    anna = Narrated(cafe.phone(ANNA))
    finn = Narrated(cafe.phone(FINN))
    counter = Narrated(cafe.phone(SAM))
    maria = Narrated(cafe.at_work(MARIA))

    _chapter("Anna has left her phone at home, so Sam finds her by name")
    for option in ("names", "cards", "onetap"):
        await maria.say(f"/setup {option} on", "Serving everyone")
    for _ in range(20):  # The bot may still be reading the names.
        if "Anna de Vries" in (await cafe.phone(SAM).say("/lookup vries", "(?i)member|customer")).text:
            break
        await asyncio.sleep(1)
    await counter.tap(await counter.say("/lookup anna", "de Vries"), "de Vries", "Type the amount")
    await counter.say("3.20", "✅ Sale")

    _chapter("Eva has no Telegram, and gets a plastic card")
    await counter.say("/enrol eva@example.com 40020001 Eva Smit", "✅")
    await counter.say("40020001", "Type the amount")
    await counter.say("40", "✅ Sale")
    offer = await counter.tap(await counter.say("/redeem 40020001", "Which reward"), "Espresso", "will have")
    await counter.tap(offer, "Redeem", "Hand it over")

    _chapter("Finn joins in one tap, and adds an address later")
    await finn.tap(await finn.say("/start", "Tap Join"), "Join", "You're in")
    await counter.say("/sale @finn 10", "✅ Sale")
    await finn.say("finn@example.com", "asked for a code")
    await finn.say(cafe.programme.mailbox[-1].code, "add up:")

    _chapter("Anna has a new address, and keeps her beans")
    await anna.tap(await anna.say("anna@example.org", "stays behind"), "Move everything", "asked for a code")
    await anna.tap(await anna.say(cafe.programme.mailbox[-1].code, "right code"), "Move everything", "waits")
    await maria.tap(await maria.sees("A merge cannot be undone"), "Approve", "has accepted")
    cafe.ahead += play.MERGE_SECONDS
    await anna.sees("add up:")


async def _stamp_story(cafe: Cafe) -> None:
    anna = Narrated(cafe.phone(ANNA))
    counter = Narrated(cafe.phone(SAM))
    sam = Narrated(cafe.at_work(SAM))
    maria = Narrated(cafe.at_work(MARIA))

    async def scan(expect: str) -> Message:
        cafe.ahead += HOUR  # Within a minute, the bot would ask whether it is the same coffee.
        code = re.findall(r"code: (\w{4})-(\w{4})", (await anna.say("/card", "Show this")).text)[0]
        return await counter.say(f"/start card_{''.join(code)}", expect)

    _chapter("Anna links her account, and sees her stamp card")
    await anna.say("/start", "Collect 9 stamps")
    await anna.say(ANNA_EMAIL, "code is on its way")
    await anna.say(cafe.programme.mailbox[-1].code, "Linked")

    _chapter("A scan and one tap")
    await counter.tap(await scan("Tap how many"), "+1", "✅ Sale")
    await anna.sees("1 stamp to go")

    _chapter("Sam types the price out of habit")
    await scan("Tap how many")
    await counter.tap(await counter.say("4.50", "looks like a price"), "1 visit", "card is full")
    await anna.sees("Your card is full")

    _chapter("The tenth coffee is free")
    await counter.tap(await scan("card is full"), "Redeem", "Hand it over")

    _chapter("Cleo brings her paper card")
    asking = await counter.tap(await counter.say("/sale cleo@example.com", "Tap how many"), "Paper", "How many")
    await counter.tap(asking, "6", "✅ Paper card")

    _chapter("A hundred stamps take a manager")
    await maria.tap(await sam.say("/sale @anna 100", "Waiting for a manager"), "Decline", "declined")
    await maria.say("/report month", "Report")


async def play_story(*, stamps: bool = False) -> int:
    async with play.in_the_cafe(stamps=stamps) as (cafe, _):
        try:
            await (_stamp_story if stamps else _story)(cafe)
        except NotSeen as failure:
            print(f"\nThe tour stopped: {failure}", file=sys.stderr)
            return 1
    print(f"\nThat is the tour. `loyalty-bot demo{' --stamps' * stamps}` lets you play it yourself.")
    return 0
