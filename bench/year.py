"""Measures how large PostgreSQL's database grows in a year of trade and campaigns, and a real round of wallets.

A year of sends would take hours. So each day's rows are written in bulk, through the same states as a send takes them.
Who is due, the caps and the pruning are the bot's own.
"""

import asyncio
from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal
from random import Random
from typing import Any
from uuid import UUID

from sqlalchemy import func, insert, select, text, update

from bench.results import Results
from bot.durations import DAY, HOUR
from bot.loyalty.campaigns import caps
from bot.loyalty.campaigns.reminders import REMINDERS, VisitReminder
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.roster import habits
from bot.sandbox import guests
from bot.sandbox.cafe import SHOP, STAFF_CHAT
from bot.sandbox.leat.programme import Voucher
from bot.store import campaigns, deliveries, retention, roster, schema, tables, tallies
from bot.store.deliveries import NewTurn, Recipient
from bot.store.records.campaigns import ANNOUNCEMENT, Campaign, DeliveryState, Reason, Stage, Terms
from bot.store.records.roster import Habit
from bot.store.roster import Sighting
from tests.rig import Rig, until

MEMBERS = 10_000
PURCHASES = 120_000
THROUGH_THE_BOT = 1 / 3
LEAVING = 0.3
DAYS_BETWEEN_ANNOUNCEMENTS = 14
CLOSE_TO_A_REWARD = 0.2
EXPIRING_A_DAY = 20
MOST_MIB = 120
turn = tables.deliveries.c


class Year:
    def __init__(self, core: Core, members: Sequence[Recipient]) -> None:
        self._core = core
        self._members = members
        self._random = Random(0)
        self._purchases = self._draw_purchases()
        self._visits: defaultdict[Recipient, list[float]] = defaultdict(list)
        self._habits: dict[Recipient, Habit] = {}
        self._reminded: defaultdict[str, set[tuple[Recipient, float]]] = defaultdict(set)
        self._sales = self._dead_turns = 0

    def _draw_purchases(self) -> dict[int, list[Recipient]]:
        """Says who buys on each day. A few come often, most seldom, and some stop coming."""
        random = self._random
        days = [random.randrange(1, 366) if random.random() < LEAVING else 365 for _ in self._members]
        weights = [random.lognormvariate(0, 1) * each for each in days]
        buyers = defaultdict(list)
        for number in random.choices(range(len(days)), weights, k=PURCHASES):
            buyers[random.randrange(days[number])].append(self._members[number])
        return buyers

    async def play(self, day: int) -> None:
        await self._trade(self._purchases.get(day, []))
        if day % DAYS_BETWEEN_ANNOUNCEMENTS == DAYS_BETWEEN_ANNOUNCEMENTS - 1:
            await self._announce(day)
        await self._remind(day)
        now = self._core.clock()
        async with self._core.db.write() as tx:
            has_ended = (turn.bought.is_(None), turn.counts_from < now - tallies.WINDOW_SECONDS)
            await tx.run(update(tables.deliveries).where(*has_ended).values(bought=turn.id % 3 == 0))
            await retention.prune(tx, now)  # The bot prunes every hour, and so is never further behind than this.

    async def _trade(self, buyers: Sequence[Recipient]) -> None:
        now = self._core.clock()
        rows: defaultdict[str, list[dict[str, Any]]] = defaultdict(list)
        for who in buyers:
            self._note_visit(who, now)
            uuid = new_uuid(self._random)
            common = {"shop_uuid": SHOP, "contact_uuid": who.contact_uuid, "amount": Decimal("12.5"), "credits": 20}
            rows["feed_rows"].append(common | {"uuid": uuid, "at": now, "is_reward": False})
            if self._random.random() < THROUGH_THE_BOT:
                self._sales += 1
                rows["operations"].append(common | _sale(self._sales, who, uuid, now))
                place = {"chat_id": STAFF_CHAT, "message_id": self._sales}
                rows["shown"].append(place | {"subject": f"R{self._sales:05}", "at": now})
        async with self._core.db.write() as tx:
            for table, each in rows.items():
                await tx.run(insert(tables.metadata.tables[table]), each)
            await roster.note(
                tx, (Sighting(who.contact_uuid, now, 100, fingerprint(who.contact_uuid)) for who in buyers)
            )
            await roster.put_habits(tx, {who.contact_uuid: self._habits[who] for who in buyers})

    def _note_visit(self, who: Recipient, now: float) -> None:
        visits = self._visits[who]
        if now not in visits[-1:]:
            visits.append(now)
            self._habits[who] = habits.of(visits, Habit(), 0, self._core.settings.zone)

    async def _campaign(self, key: str, kind: str, stage: Stage, terms: Terms) -> Campaign:
        now = self._core.clock()
        campaign = Campaign(ref=fingerprint(key), key=key, kind=kind, state=stage, created_at=now, terms=terms)
        async with self._core.db.write() as tx:
            return await campaigns.add(tx, campaign)

    async def _announce(self, day: int) -> None:
        terms = Terms(markup="Cinnamon buns are back. " * 10, started_at=self._core.clock())
        campaign = await self._campaign(f"day {day}", ANNOUNCEMENT, Stage.DONE, terms)
        rested = set(await caps.within(self._core, self._members, self._core.clock()))
        shuffled = self._random.sample(self._members, len(self._members))
        await self._send(campaign, [NewTurn(who, reason=None if who in rested else Reason.CAPS) for who in shuffled])

    async def _remind(self, day: int) -> None:
        core = self._core
        now = core.clock()
        for kind, rules in REMINDERS.items():
            campaign = await self._campaign(rules.key, kind, Stage.SENDING, Terms())
            if isinstance(rules, VisitReminder):
                due = {who: self._visits[who][-1] for who, habit in self._habits.items() if rules.is_due(habit, now, 0)}
            else:
                due = dict.fromkeys(self._random.sample(self._members, EXPIRING_A_DAY), now)
            new = sorted(who for who, since in due.items() if (who, since) not in self._reminded[kind])
            turns = []
            for who in await caps.within(core, new, now):
                self._reminded[kind].add((who, due[who]))
                applies = kind != "close" or self._random.random() < CLOSE_TO_A_REWARD
                turns.append(NewTurn(who, str(due[who]), reason=None if applies else Reason.AUDIENCE))
            await self._send(campaign, turns, fact=fingerprint(f"{kind}:{day}"))

    async def _send(self, campaign: Campaign, turns: Sequence[NewTurn], fact: str | None = None) -> None:
        now = self._core.clock()
        for start in range(0, len(turns), 1000):
            async with self._core.db.write() as tx:
                await deliveries.plan(tx, campaign.id, turns[start : start + 1000], now)
                theirs = (turn.campaign_id == campaign.id, turn.state == DeliveryState.WAITING)
                ids = await tx.column(select(turn.id).where(*theirs))
                claimed = {"state": DeliveryState.UNSURE, "counts_from": now, "sent_at": now, "fact": fact}
                for step in (claimed, {"state": DeliveryState.SENT}):
                    await tx.run(update(tables.deliveries).where(turn.id.in_(ids)).values(step))
            await self._vacuum_if_due(2 * len(ids))

    async def _vacuum_if_due(self, changed: int) -> None:
        """Vacuums the turns as autovacuum does, once a fifth have changed. It looks each minute, or 1,000 messages."""
        self._dead_turns += changed
        async with self._core.db.read() as db:
            if self._dead_turns > 50 + await db.value(select(func.count(turn.id))) / 5:
                await db.run(text("VACUUM ANALYZE deliveries"))
                self._dead_turns = 0


def new_uuid(random: Random) -> str:
    return str(UUID(int=random.getrandbits(128)))


def _sale(number: int, who: Recipient, uuid: str, now: float) -> dict[str, Any]:
    detail = {"tagged": True, "proof": "reply", "deadline": now, "mark": {"at": now, "uuids": [uuid], "noted_at": now}}
    return {
        "ref": f"R{number:05}",
        "key": f"message:{STAFF_CHAT}:{number}",
        "kind": "sale",
        "state": "done",
        "version": 3,
        "chat_id": STAFF_CHAT,
        "actor_id": 9_000_000 + number % 10,
        "actor_name": "Employee",
        "by_manager": False,
        "email": f"member{who.user_id}@example.com",
        "unit": "purchase_amount",
        "reception_uuid": uuid,
        "balance": 100,
        "sends": 1,
        "detail": detail,
    } | dict.fromkeys(("created_at", "sent_at", "finished_at"), now)


async def growth(bench: Results) -> None:
    if not bench.postgres:
        bench.progress("a year of campaigns: left out, because PostgreSQL is not installed")
        return
    bench.progress(f"a year of {MEMBERS:,} members, which takes minutes")
    async with Rig(bench.postgres.new_database()).serving() as rig:
        rig.ahead += rig.seconds_to(12)
        app = rig.new_app()
        await schema.migrate(app.core.db)
        random = Random(1)
        contacts = [rig.programme.add_contact(f"member{each}@example.com", new_uuid(random)) for each in range(MEMBERS)]
        await guests.subscribe(rig.world, app.core.db, contacts, rig.clock())
        async with app.core.db.read() as db:
            year = Year(app.core, await deliveries.recipients(db))
        for day in range(365):
            await year.play(day)
            rig.ahead += rig.seconds_to(12)
            if day % 7 == 0:
                await _vacuum(app.core)
        await _note_size(bench, app.core)
        await app.close()
        await _real_round(bench, rig)


async def _vacuum(core: Core) -> None:
    """Stands in for autovacuum on the other tables, and after pruning. It frees room, and packs nothing."""
    async with core.db.read() as db:
        await db.run(text("VACUUM ANALYZE"))


async def _note_size(bench: Results, core: Core) -> None:
    async with core.db.read() as db:
        total = await db.value(select(func.pg_database_size(func.current_database()))) / 2**20
        sizes = {
            name: await db.value(text(f"SELECT pg_total_relation_size('{name}')")) for name in tables.metadata.tables
        }
        kinds = await db.column(select(tables.campaigns.c.kind))
        written = await tallies.of(db, await db.column(select(tables.campaigns.c.id)))
    measure = f"A simulated year of {MEMBERS:,} members on PostgreSQL: at most {MOST_MIB} MiB"
    sent = sum(each.people for each in written if each.state == DeliveryState.SENT)
    played = f"{PURCHASES:,} purchases, {kinds.count(ANNOUNCEMENT)} announcements, {sent:,} messages"
    bench.note(measure, "the whole database", f"{total:.0f} MiB; {played}", total <= MOST_MIB)
    for name in sorted(sizes, key=sizes.__getitem__, reverse=True)[:5]:
        bench.note(measure, name, f"{sizes[name] / 2**20:.0f} MiB, with its indexes")


async def _real_round(bench: Results, rig: Rig) -> None:
    """Runs the bot on that database until it has read every wallet, of which a few hold something that expires."""
    bench.progress("a round of wallets")
    rig.ahead += 7 * DAY  # so that nobody is over the caps
    for number, contact in enumerate(list(rig.programme.contacts.values())[-EXPIRING_A_DAY:]):
        rig.programme.vouchers[f"V{number}"] = Voucher(f"V{number}", "Tea", contact, expires_at=rig.clock() + 2 * DAY)
    rig.leat.allowance.limit = 10**9
    began = rig.clock()
    await rig.start(REMIND_EXPIRING="everyone")

    async def is_over() -> bool:
        [row] = [each for each in await rig.rows("campaigns") if each["kind"] == "expiring"]
        return bool(row["terms"].get("round_began_on")) and row["checked_up_to"] is None

    await until(is_over, 4 * HOUR)
    minutes = (rig.clock() - began) / 60
    await asyncio.sleep(60)
    async with rig.app.core.db.read() as db:
        stored = await db.value(select(func.count()).where(turn.due_at >= began))
    await rig.stop()
    figures = f"{stored} rows stored for {EXPIRING_A_DAY} wallets that held something; at most {minutes:.0f} minutes"
    bench.note(
        "A round of wallets stores nothing for an empty one", f"{MEMBERS:,} wallets", figures, stored == EXPIRING_A_DAY
    )
