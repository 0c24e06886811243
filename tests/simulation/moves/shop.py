"""Sets up a café that lets people join without an address, and whose Leat reads claims and merges its own way."""

import contextlib

from bot.sandbox.faults import LeatFault
from bot.sandbox.telegram.world import User
from tests.simulation.moves.witness import MovingWitness
from tests.simulation.shop import Shop

RARE_CALLS = ("/contacts/anonymous", "/contacts/merge", "/claim")
FAULTS = (*LeatFault, *[LeatFault.REQUEST_DROPPED, LeatFault.REPLY_LOST] * 3)
LOSSES = (
    (), (), (), (), ("history",), ("identifiers", "vouchers"), ("credits",), ("credits", "history", "identifiers"),
)  # fmt: skip


class MovingShop(Shop):
    make_witness = MovingWitness

    def __init__(self, seed, members=3, newcomers=3, processes=1, *, card_is_proof=False):
        switches = {"JOIN_WITHOUT_EMAIL": True, "FIND_BY_NAME": True, "CARD_IS_PROOF": card_is_proof}
        super().__init__(seed, members, processes, **switches)
        self.members = list(self.customers)
        self.newcomers = [User(6_100_000_000 + n, f"Newcomer {n}", f"newcomer{n}") for n in range(1, newcomers + 1)]
        self.more_faults = 0
        """This share of the joins, claims and merges meets a fault for certain, as there are few of them."""
        self._answer = self.leat._answer
        self.leat._answer = self._answer_with_more_faults

    def choose_readings_of_moves(self):
        pick = self.random.choice
        readings = self.programme.readings
        readings.claim_keeps = pick(("anonymous", "named", "neither"))
        readings.old_uuid = pick(("unknown", "leads on", "emptied"))
        readings.claim_seconds = pick((0, 5, 60))
        readings.merge_seconds = pick((10, 60, 120, 120, 700))
        readings.left_behind = pick(LOSSES)
        readings.credits_follow_after = pick((0, 0, 0, 8, 40))
        readings.merge_is_a_row = "history" in readings.left_behind and pick((False, True))
        readings.printed_cards_exist = pick((False, True))
        readings.finds_made_up_addresses = pick((False, True))
        readings.made_up_address = pick(("{uuid}@anonymous.invalid", "guest-{uuid}@contacts.example.net"))

    def opening_balance(self, number):
        return number * 1000

    def contact(self, user):
        """Returns the contact that has what is on the user's card, if there is one."""
        return self.survivor_of(self.witness.links.get(user.id))

    def survivor_of(self, uuid):
        self.programme.catch_up()
        for call in sorted(
            (each for each in self.witness.evidence.calls if each.done_at), key=lambda each: each.done_at
        ):
            uuid = call.survivor if uuid in call.gone else uuid
        return self.programme.contacts.get(uuid)

    def new_member(self):
        """Returns the address of a new member without Telegram, who has some credits."""
        contact = self.programme.add_contact(self.new_address())
        contact.balance = self.random.choice((30, 210, 700))
        self._give_a_name(contact)
        self.witness.note_contacts()
        return contact.email

    def new_card(self):
        number = f"{self.random.randrange(500_000, 900_000)}{next(self._serial):04}"
        self.programme.print_card(number)
        self.witness.evidence.card_numbers.append(number)
        return number

    def equip_the_members(self):
        for user in self.members:
            self._give_a_name(self.contacts[user.id])
            self.programme.cards[self.new_card()] = self.contacts[user.id]

    def _give_a_name(self, contact):
        """Gives a first name that others have too, and a last name that nobody else has."""
        last = "Van" + str(next(self._serial)).translate(str.maketrans("0123456789", "abcdefghij"))
        contact.values |= {"firstname": self.random.choice(("Ada", "Bram", "Cees", "Dina")), "lastname": last}
        self.witness.now_leads_to(f"name:{last}", contact.uuid)

    @contextlib.asynccontextmanager
    async def open(self):
        with contextlib.closing(self.witness):
            async with super().open():
                yield self

    async def _link_customers(self):
        await super()._link_customers()
        self.customers += self.newcomers
        for user in self.newcomers:
            self.world.chat(user.id)

    async def restore(self, path, made_at):
        await super().restore(path, made_at)
        self.witness.note_links()

    def _dies_at(self, step):
        if step == "after a commit":
            self.witness.note_links()
        return super()._dies_at(step)

    async def _answer_with_more_faults(self, method, path, fields):
        if method != "GET" and path.endswith(RARE_CALLS) and self.random.random() < self.more_faults:
            self.leat.faults.armed.append(self.random.choice(FAULTS))
        return await self._answer(method, path, fields)
