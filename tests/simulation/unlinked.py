"""Plays members without Telegram, who have a past at the till, and strangers whom staff enrol.

Linked customers start with credits that no transaction explains. So only these members can be new in a report.
"""

from decimal import Decimal

from bot.durations import DAY, HOUR
from bot.sandbox.cafe import SECOND_SHOP, SHOP
from tests.simulation.people import STAFF

DASHBOARD = "BUSINESS_DASHBOARD"
DAYS_TO_RETURN = (0, 1, 12, 29, 30, 31, 59, 60, 61, 89, 90, 91)
"""Most of these lie at the edges of the report's 30, 60 and 90 days."""
REGULARS = 5


class Unlinked:
    def __init__(self, shop, people):
        """Gives the members their past, and so has to be called before the shop opens."""
        self.shop = shop
        self.people = people
        self.random = shop.random
        self.programme = shop.programme
        self.members = []
        self._enrolled = []
        for _ in range(REGULARS):
            self._regular(self._add())
        pasts = (self._none, self._welcomed, self._imported, self._given, self._unexplained, self._lapsed)
        for past in (*pasts, self._without_amounts, self._reversed, self._recent, self._overdrawn):
            past(self._add())
        self.programme.ledger.sort(key=lambda entry: entry.at)

    def _add(self):
        contact = self.programme.add_contact(self.shop.new_address())
        contact.created_at -= 600 * DAY
        self._admit(contact)
        return contact

    def _admit(self, contact):
        self.members.append(contact)
        self.shop.witness.now_leads_to(contact.email, contact.uuid)

    def _ago(self, days):
        return (self.shop.clock() // DAY - days) * DAY + self.random.uniform(1, 5) * HOUR

    def _at_a_till(self):
        """Returns how a till marks its rows. Where Leat hides the channel, only the card tells them from ours."""
        return {"channel": "POS", "card": "1234" if self.programme.readings.channel_hidden else None}

    def _any_shop(self):
        return self.random.choice((SHOP, SECOND_SHOP))

    def _buy(self, contact, **when):
        amount = Decimal(self.random.choice(self.shop.wares.at_the_till))
        unit = self.programme.till_unit
        return self.programme.sell(contact, self._any_shop(), amount, unit, **self._at_a_till(), **when)

    def _get_plain_credits(self, contact, **when):
        self.programme.book(contact, self._any_shop(), self.random.choice((3, 9)), **self._at_a_till(), **when)

    def _reverse(self, entry, **when):
        self.programme.reverse(entry.uuid, of_reward=bool(entry.reward), channel=DASHBOARD, **when)

    def _maybe_buy_since(self, contact, days):
        if self.random.random() < 0.5:
            self._buy(contact, at=self._ago(self.random.randrange(1, days)))

    # Pasts

    def _regular(self, contact):
        first = self.random.choice((self.random.randrange(20, 200), self.random.randrange(95, 125)))
        for days in (0, *sorted(self.random.sample(DAYS_TO_RETURN, self.random.choice((0, 1, 1, 2))))):
            if days < first:
                self._buy(contact, at=self._ago(first - days))

    def _none(self, contact):
        pass

    def _welcomed(self, contact):
        self.programme.book(contact, SHOP, 25, channel="AUTOMATION", at=self._ago(100))
        self._maybe_buy_since(contact, 100)

    def _imported(self, contact):
        self.programme.book(contact, SHOP, 340, channel="IMPORT", at=self._ago(self.random.choice((150, 500))))
        self._maybe_buy_since(contact, 150)

    def _given(self, contact):
        self.programme.book(contact, SHOP, 60, channel=DASHBOARD, at=self._ago(self.random.choice((3, 40))))
        self._maybe_buy_since(contact, 80)

    def _unexplained(self, contact):
        contact.balance = 210
        self._maybe_buy_since(contact, 60)

    def _lapsed(self, contact):
        self._buy(contact, at=self._ago(self.random.randrange(401, 550)))
        self._maybe_buy_since(contact, 60)

    def _without_amounts(self, contact):
        for days in sorted(self.random.sample(range(1, 70), 2), reverse=True):
            self._get_plain_credits(contact, at=self._ago(days))

    def _reversed(self, contact):
        days = self.random.choice((3, 9, 50))
        entry = self._buy(contact, at=self._ago(days))
        self._reverse(entry, at=entry.at + self.random.choice((60, 2 * DAY)))

    def _recent(self, contact):
        self._buy(contact, at=self._ago(self.random.randrange(1, 14)))

    def _overdrawn(self, contact):
        self._buy(contact, at=self._ago(30))
        self.programme.book(contact, SHOP, -500, channel=DASHBOARD, at=self._ago(self.random.randrange(1, 14)))

    # During the storm

    def now_and_then(self):
        """Lets one of them do something, about once in three calls."""
        for contact in [self.programme.by_email[each] for each in self._enrolled if each in self.programme.by_email]:
            self._enrolled.remove(contact.email)
            self._admit(contact)
            self.shop.witness.evidence.opening_balances[contact.uuid] = 0
            if self.random.random() < 0.5:  # Even credits from the dashboard leave such a member new.
                self.programme.book(contact, SHOP, 15, channel=DASHBOARD)
            self._buy(contact)
        deeds = {
            self._buy: 0.14,
            self._get_plain_credits: 0.03,
            self._buy_from_staff: 0.06,
            self._have_one_reversed: 0.06,
            self._bring_a_stranger: 0.04,
        }
        for deed, chance in deeds.items():
            if self.random.random() < chance:
                deed(self.random.choice(self.members))

    def _buy_from_staff(self, contact):
        employee = self.random.choice(STAFF)
        self.people.command(employee, f"/sale {contact.email} {self.random.choice(self.shop.wares.typed)}")

    def _have_one_reversed(self, contact):
        rows = self.programme.by_contact.get(contact.uuid, ())
        undone = {entry.reverses for entry in rows}
        recent = [entry for entry in rows if entry.channel == "POS" and entry.at > self.shop.clock() - 30 * DAY]
        if standing := [entry for entry in recent if entry.uuid not in undone]:
            self._reverse(self.random.choice(standing))

    def _bring_a_stranger(self, contact):
        """Has staff enrol a new address, or now and then that of the member, which adds nobody."""
        address = contact.email
        if self.random.random() < 0.8:
            self._enrolled.append(address := self.shop.new_address())
        self.people.command(self.random.choice(STAFF), f"/enrol {address}")
