"""Saves and loads what Leat and Telegram held when a dump was made, so that a later release can carry on from it."""

from decimal import Decimal
from itertools import count

from bot.sandbox.leat.programme import Card, Contact, Entry, Voucher
from bot.sandbox.telegram.world import BOT, Message

PLAIN_FIELDS = ("uuid", "shop_uuid", "credits", "at", "channel", "unit_name", "attributes", "collected", "reverses")


def save(rig):
    programme = rig.programme
    return {
        "time": rig.clock(),
        "attributes": list(programme.attributes),
        "contacts": [[each.uuid, each.email, each.balance, each.tier] for each in programme.contacts.values()],
        "anonymous": [each.uuid for each in programme.contacts.values() if each.is_anonymous],
        "cards": [[number, each.uuid, programme.card(number).active] for number, each in programme.cards.items()],
        "vouchers": [[each.code, each.name, each.contact.uuid, each.used] for each in programme.vouchers.values()],
        "ledger": [
            {name: getattr(entry, name) for name in PLAIN_FIELDS}
            | {"contact": entry.contact.uuid, "reward": entry.reward and entry.reward.uuid}
            | {"unit_value": entry.unit_value and str(entry.unit_value), "token_id": entry.token_id}
            for entry in programme.ledger
        ],
        "messages": [
            {name: getattr(message, name) for name in ("id", "chat_id", "at", "text", "buttons", "thread_id")}
            for chat in rig.world.chats.values()
            for message in chat.messages.values()
            if message.sender is BOT
        ],
    }


def load(rig, saved):
    rig.ahead += saved["time"] + 10 - rig.clock()
    programme = rig.programme
    world = rig.world
    programme.random.seed("later")  # or it would hand out the same ids again
    programme.attributes = list(saved["attributes"])
    contacts = programme.contacts = {each[0]: Contact(*each) for each in saved["contacts"]}
    programme.by_email = {each.email: each for each in contacts.values()}
    programme.cards = {number: contacts[holder.uuid] for number, holder in programme.cards.items()}
    for uuid in saved.get("anonymous", ()):
        contacts[uuid].is_anonymous = True
    for number, uuid, is_active in saved.get("cards", ()):
        programme.cards[number] = contacts[uuid]
        programme.card_details[number] = Card(active=is_active)
    programme.vouchers = {
        code: Voucher(code, name, contacts[uuid], used=used) for code, name, uuid, used in saved["vouchers"]
    }
    programme.ledger = []
    programme.entries = {}
    programme.by_contact = {}
    for row in saved["ledger"]:
        entry = Entry(**row)
        entry.contact = contacts[row["contact"]]
        entry.reward = programme.rewards.get(row["reward"])
        entry.unit_value = row["unit_value"] and Decimal(row["unit_value"])
        programme.ledger.append(entry)
        programme.entries[entry.uuid] = entry
        programme.by_contact.setdefault(entry.contact.uuid, []).append(entry)
    rig.seeded = len(programme.ledger)
    for row in saved["messages"]:
        world.chat(row["chat_id"]).messages[row["id"]] = Message(sender=BOT, **row)
    world.next_update_id = 10**6
    world.ids = count(10**6)
