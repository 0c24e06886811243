"""Writes down, beside all that any witness does, who is linked to what, and what Leat does to contacts."""

import sqlite3
from dataclasses import replace
from functools import partial

from bot.logs import operation_ref
from bot.sandbox.cafe import MARIA
from tests.simulation.judge.moves.evidence import Call, Joined, MovingEvidence, Proof, card_of
from tests.simulation.witness import Witness, listen

IDENTIFIER = "contact_identifier_value"


class Queue(list):
    """Stands in for the list of what Leat has yet to do, and passes each step through `wrap`."""

    def __init__(self, wrap):
        self.wrap = wrap

    def append(self, item):
        super().append((item[0], self.wrap(item[1])))


class MovingWitness(Witness):
    make_evidence = MovingEvidence

    def __init__(self, shop, workplaces):
        super().__init__(shop, workplaces)
        self.links = {}
        """This maps each user to the contact that the bot has for them now."""
        self._holders = {}
        self._cards = set()
        self._calls = {}
        self._cause = None
        self._booked_on = {}
        self._first_keys = {}
        self._identifiers = {}
        self._database = self._url = None
        self._last_id = 0
        self._answer = shop.leat.api.answer
        self._exchange = shop.leat.exchange
        shop.leat.api.answer = self._answered
        shop.leat.exchange = self._exchanged
        shop.programme.queued = Queue(lambda step: partial(self._carry_out, self._cause, step))
        listen(shop.programme, "verify", self._verified)

    def begin(self):
        evidence = self.evidence
        evidence.tenures.clear()
        self.shop.equip_the_members()
        self.note_contacts()
        self.note_links()
        super().begin()
        evidence.first_links = dict(self.links)
        evidence.links = {user.id: card_of(user.id) for user in self.shop.customers}
        self.shop.programme.on_entry.append(self._booked)

    def close(self):
        if self._database:
            self._database.close()

    def note_links(self):
        """Reads the links from the bot's database. The judge checks each of them against what was proven."""
        shop = self.shop
        if self._url != (url := shop.chosen.database_url.get_secret_value()):
            self.close()
            self._database = sqlite3.connect(url.removeprefix("sqlite:///"))
            self._url = url
            self._last_id = 0
        rows = self._database.execute("SELECT user_id, contact_uuid, join_identifier FROM people").fetchall()
        self._identifiers |= {identifier: user_id for user_id, _, identifier in rows if identifier}
        links = {user_id: contact for user_id, contact, _ in rows if contact}
        for user in shop.customers:
            if links.get(user.id) != self.links.get(user.id):
                self.now_leads_to(f"@{user.username}", links.get(user.id))
                self.now_leads_to(card_of(user.id), links.get(user.id))
        self.links = links
        # Erasing takes the key off a customer's operations.
        entered = self._database.execute("SELECT id, ref, key FROM operations WHERE id > ?", (self._last_id,))
        for number, ref, key in entered.fetchall():
            self._first_keys.setdefault(ref, key)
            self._last_id = max(self._last_id, number)

    def note_contacts(self):
        programme = self.shop.programme
        holders = {email: each.uuid for email, each in programme.by_email.items() if not each.is_anonymous}
        for email in self._holders | holders:
            if holders.get(email) != self._holders.get(email):
                self.now_leads_to(email, holders.get(email))
        self._holders = holders
        for contact in programme.contacts.values():
            self._note_balance(contact)
        self._note_cards()

    def _note_cards(self):
        """Notes when each card is first somebody's, and when it is blocked. A merge takes it along by itself."""
        programme = self.shop.programme
        evidence = self.evidence
        for number in evidence.card_numbers:
            if number in programme.cards and number not in self._cards:
                self._cards.add(number)
                self.now_leads_to(number, programme.cards[number].uuid)
                if self._begun:
                    evidence.cards_given[number] = self.shop.clock(), programme.cards[number].uuid
            if not programme.card(number).active:
                evidence.cards_blocked.setdefault(number, self.shop.clock())

    def _note_balance(self, contact):
        balances = self.evidence.balances.setdefault(contact.uuid, [])
        if not balances or balances[-1][1] != contact.balance:
            balances.append((self.shop.clock(), contact.balance))

    def _booked(self, entry):
        self._booked_on[entry.uuid] = entry.contact
        self._note_balance(entry.contact)
        if entry.contact.uuid not in self.shop.programme.contacts:
            self.evidence.astray.append(entry.uuid)

    def _verified(self, contact, email, code):
        self.evidence.proofs.append(Proof(self.shop.clock(), email, code))

    async def _exchanged(self, method, path, fields, *key):
        call = None
        if path == "/contacts/merge":
            source = fields["source_contact_uuid"]
            destination = fields["destination_contact_uuid"]
            address = next((each.name for each in self.evidence.addresses_of(destination)), None)
            call = Call(operation_ref.get(), self.shop.clock(), "merge", source, address)
        elif path.startswith("/contacts/") and path.endswith("/claim"):
            call = Call(operation_ref.get(), self.shop.clock(), "claim", path.split("/")[2], fields["email"])
        if call:
            self._calls[id(fields)] = call, fields  # Kept, so that no other request gets this id.
            self.evidence.calls.append(call)
        reply = await self._exchange(method, path, fields, *key)
        if call and reply and reply.status == 429:
            self.evidence.calls.remove(call)  # It surely did nothing, so anybody may repeat it.
        return reply

    def _answered(self, method, path, fields):
        call = self._cause = self._calls.get(id(fields), (None,))[0]
        status, body = self._answer(method, path, fields)
        if status == 200 and call:
            call.is_accepted = True
        if status == 200 and path == "/contacts/anonymous":
            contact = self.shop.programme.contacts[body["data"]["uuid"]]
            user_id = self._identifiers.get(fields.get(IDENTIFIER))
            self.evidence.joins.append(Joined(self.shop.clock(), user_id, contact.uuid))
            self.evidence.secrets |= {contact.email.partition("@")[2], *self._identifiers}
        if method != "GET" or "create" in path:
            self.note_contacts()
        return status, body

    def _carry_out(self, call, step):
        """Runs one step of a claim or a merge, and notes on its call what that did."""
        programme = self.shop.programme
        now = self.shop.clock()
        before = {contact.uuid: (contact, contact.balance) for contact in programme.contacts.values()}
        holder = programme.by_email.get(call.address)
        outer = self._cause
        self._cause = call
        step()
        self._cause = outer
        gone = {uuid: balance for uuid, (_, balance) in before.items() if uuid not in programme.contacts}
        if gone or holder is not programme.by_email.get(call.address):
            call.done_at = now
            call.gone = gone
            call.survivor = programme.by_email[call.address].uuid
        elif arrived := sum(contact.balance - balance for contact, balance in before.values()):
            call.arrivals.append((now, arrived))
        self.note_contacts()

    def has_landed(self, ref):
        return super().has_landed(ref) or any(call.ref == ref and call.done_at for call in self.evidence.calls)

    async def testify(self):
        """Has the owner ask for the export and the customers for their balances, and returns all the evidence."""
        shop = self.shop
        evidence = self.evidence
        shop.world.chat(MARIA.id)
        await shop.at_work(MARIA).say("/export all", "I sent the export")
        for user in shop.customers:
            evidence.last_screens[user.id] = (await shop.phone(user).say("/balance")).text
        await self._read_pointers(forgotten=False)
        evidence.pointers = {
            ref: replace(pointer, key=self._first_keys.get(ref, pointer.key))
            for ref, pointer in evidence.pointers.items()
        }
        evidence.rates = {unit: rate for unit, (_, rate) in shop.programme.units.items()}
        evidence.rewards = list(shop.programme.rewards.values())
        evidence.lag_seconds = shop.programme.readings.lag_seconds
        evidence.left_behind = shop.programme.readings.left_behind
        evidence.pop_ups = [each for chat in shop.world.chats.values() for each in chat.seen if not each.id]
        # A merge takes the rows along, and the judge needs the contact on which each was booked.
        rows = {entry.uuid: replace(entry, contact=self._booked_on[entry.uuid]) for entry in evidence.ledger}
        evidence.ledger = list(rows.values())
        for write in evidence.writes:
            write.entry = write.entry and rows[write.entry.uuid]
        return evidence
