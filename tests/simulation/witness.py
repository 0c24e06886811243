"""Stands at the edges of a shop and writes down, for the judge, what goes in and what comes out."""

import csv
import io
from collections import defaultdict
from dataclasses import replace
from math import inf

from bot.logs import operation_ref
from bot.sandbox.cafe import MARIA, SECOND_SHOP, SHOP
from bot.sandbox.telegram.world import BOT, Message
from tests.simulation.judge.campaigns.season import BLOCKS
from tests.simulation.judge.evidence import Act, Evidence, Kept, Pointer, Report, Scan, Tenure, Write

DAY = 86400
CHANGING = ("/credit-", "/reward-", "/loyalty-tokens", "/collectable-", "/vouchers")
PAGES = {"Staff": "Shops and staff", "Members": "Members now", "Rewards": "Outstanding now"}
"""This gives the words by which each page of a report is known, by its button."""


class Witness:
    make_evidence = Evidence

    def __init__(self, shop, workplaces):
        self.shop = shop
        groups = (shop.group, shop.branch)
        self.evidence = self.make_evidence(
            limits=shop.own,
            main_chat=shop.group.id,
            main_shop=SHOP,
            shops=shop.programme.shops,
            managers={chat.id: {user for user, role in chat.members.items() if role == "creator"} for chat in groups},
            workplaces=workplaces,
        )
        self.operations = {}
        """This holds each journal row as it last stood, for counting."""
        self.last_landing = 0
        """No write that has been sent can land after this."""
        self._begun = False
        self._writes = {}
        self._keys = {}
        self._missed_the_backup = set()
        listen(shop.world, "push", self._pushed)
        listen(shop.world, "show", self._shown)
        listen(shop.telegram, "on_answer_callback_query", self._tap_answered)
        listen(shop.leat, "exchange", self._reached_leat)
        listen(shop.leat.api, "answer", self._leat_answered)

    def begin(self):
        shop = self.shop
        evidence = self.evidence
        evidence.links = {user_id: contact.uuid for user_id, contact in shop.contacts.items()}
        evidence.opening_balances = {contact.uuid: contact.balance for contact in shop.programme.contacts.values()}
        evidence.earlier = list(shop.programme.ledger)
        shop.programme.on_entry.append(evidence.ledger.append)
        self._begun = True

    def now_leads_to(self, name, contact):
        """Records that an address or @username gets a new holder, or with None loses the one it had."""
        now = self.shop.clock() if self._begun else -inf
        for tenure in self.evidence.tenures:
            if tenure.name == name:
                tenure.until = min(tenure.until, now)
        if contact:
            self.evidence.tenures.append(Tenure(name, contact, now))

    def _pushed(self, update, **_):
        if block := update.get("my_chat_member"):
            user = block["from"]
            self.evidence.acts.append(Act(self.shop.clock(), "", user["id"], user["first_name"], user["id"], BLOCKS))
            return
        tap = update.get("callback_query")
        message = tap["message"] if tap else update["message"]
        user = (tap or message)["from"]
        chat_id = message["chat"]["id"]
        key = f"tap:{tap['id']}" if tap else f"message:{chat_id}:{message['message_id']}"
        act = Act(self.shop.clock(), key, user["id"], user["first_name"], chat_id, message.get("text", ""))
        if tap:
            buttons = [each for row in message["reply_markup"]["inline_keyboard"] for each in row]
            label = next(each["text"] for each in buttons if each["callback_data"] == tap["data"])
            act = replace(act, label=label, button=tap["data"], message_id=message["message_id"])
        self.evidence.acts.append(act)
        self._keys[update["update_id"]] = key

    def scanned_in_the_app(self, shown, launched_at):
        scan = Scan(self.shop.clock(), shown, launched_at)
        self.evidence.scans.append(scan)
        return scan

    def tapped_in_the_app(self, user, key, label, text, scan, is_offline):
        act = Act(self.shop.clock(), f"app:{user.id}:{key}", user.id, user.name, user.id, text, label, f"app:{key}")
        self.evidence.acts.append(act := replace(act, kept=Kept(scan, is_offline)))
        return act

    def answered_in_the_app(self, act, answer):
        """Records the Mini App's answer. A receipt on the page is judged as one in the chat."""
        act.kept.answer = answer
        if answer.is_refusal:
            self.evidence.refusals.add(act.key)
        else:
            self._shown(None, Message(-1, act.chat_id, BOT, answer.at, answer.text))

    def _shown(self, _, message):
        self.evidence.shown.append((self.shop.clock(), replace(message)))

    def _tap_answered(self, _, fields):
        if fields.get("text"):
            self.evidence.refusals.add(f"tap:{fields['callback_query_id']}")

    def _reached_leat(self, _, method, path, fields, api_key):
        if method != "GET" and path.startswith(CHANGING):
            write = self._writes[id(fields)] = Write(operation_ref.get(), self.shop.clock(), path, fields)
            self.evidence.writes.append(write)
            self.last_landing = max(self.last_landing, write.at + self.shop.leat.late_by)

    def _leat_answered(self, answer, method, path, fields):
        status, body = answer
        if status == 200 and (write := self._writes.get(id(fields))):
            write.landed_at = self.shop.clock()
            if isinstance(body["data"], dict) and "credits" in body["data"]:
                write.entry = self.shop.programme.entries[body["data"]["uuid"]]

    def has_landed(self, ref):
        return any(write.ref == ref and write.landed_at for write in self.evidence.writes)

    def _undelivered(self):
        return {self._keys.get(update["update_id"]) for update in self.shop.world.waiting}

    def after_a_backup(self):
        self._missed_the_backup = self._undelivered()

    async def before_a_restore(self, backed_up_at):
        self.evidence.delivered_in_vain |= self._missed_the_backup - self._undelivered()
        self.evidence.restores.append((backed_up_at, self.shop.clock()))
        await self._read_pointers(forgotten=True)

    async def _read_pointers(self, *, forgotten):
        shop = self.shop
        evidence = self.evidence
        messages = defaultdict(dict)
        for row in await shop.rows("shown"):
            messages[row["subject"]][row["chat_id"]] = row["message_id"]
        for op in await shop.journal():
            self.operations[op.ref] = op
            evidence.pointers[op.ref] = Pointer(op.key, op.reception_uuid, messages[op.ref], forgotten)
        replies = [row["key"] for row in await shop.rows("outbox") if row["sent_at"] and row["view"] == "screen"]
        evidence.refusals |= {key.removeprefix("reply:").removesuffix(":0") for key in replies}

    async def _read_reports(self, maria):
        today = self.shop.clock() // DAY * DAY
        await self._read_report(maria, "today", today, today + DAY, ("Staff", "Members", "Rewards"))
        if self.evidence.acts[0].at < today:  # A run within one day has too little to show for the cost of these.
            await self._read_report(maria, "yesterday", today - DAY, today, ("Staff",))
            await self._read_report(maria, "week", today - 6 * DAY, today + DAY, ("Staff",))
            await self._read_report(maria, "today Station", today, today + DAY, shop=SECOND_SHOP)

    async def _read_report(self, maria, name, start, end, pages=(), shop=None):
        at = self.shop.clock()
        maria.send(f"/report {name}")
        first = await maria.sees("Report · ", 120)
        report = Report(name, start, end, at, first.text, shop)
        for label in pages:
            maria.press(first, label)
            setattr(report, label.lower(), (await maria.sees(PAGES[label], 120)).text)
        self.evidence.reports.append(report)

    async def testify(self):
        """Asks for the report and the export as the owner would, and returns all the evidence."""
        shop = self.shop
        evidence = self.evidence
        maria = shop.at_work(MARIA)
        private = shop.world.chat(MARIA.id)
        await self._read_reports(maria)
        maria.send("/export all")
        await maria.sees("I sent the export", 120)
        evidence.export = list(csv.DictReader(io.StringIO(private.seen[-1].document[1].decode("utf-8-sig"))))
        for row in evidence.export:  # An id that looks like a number has an apostrophe, which a spreadsheet hides.
            row |= {column: row[column].removeprefix("'") for column in ("Leat transaction", "Leat contact")}
        evidence.clock_ahead = shop.programme.readings.clock_ahead
        evidence.lag_seconds = shop.programme.readings.lag_seconds
        evidence.channel_hidden = shop.programme.readings.channel_hidden
        evidence.tags_hidden = shop.programme.readings.tags_hidden
        evidence.members = list(shop.programme.contacts.values())
        evidence.rewards = list(shop.programme.rewards.values())
        evidence.rates = {unit: rate for unit, (_, rate) in shop.programme.units.items()}
        evidence.vouchers = {code: each.contact.uuid for code, each in shop.programme.vouchers.items()}
        await self._read_pointers(forgotten=False)
        return evidence


def listen(owner, name, listener):
    """Has `listener` hear the result and the arguments of each call."""
    real = getattr(owner, name)

    def heard(*arguments, **keywords):
        result = real(*arguments, **keywords)
        listener(result, *arguments, **keywords)
        return result

    setattr(owner, name, heard)
