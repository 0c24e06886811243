"""Draws the messages about a sheet of tokens: its counts with their buttons, and its PDF."""

import asyncio
from dataclasses import replace

from telegram.error import NetworkError

from bot.chat.front_end import FrontEnd
from bot.chat.screens import Button, Document, Screen, button
from bot.chat.views.misprints import quoted
from bot.chat.views.reader import Reader
from bot.leat.models import BrandKit
from bot.loyalty.counter import sheets
from bot.loyalty.counter.sheets import Standing
from bot.loyalty.members import gifts
from bot.loyalty.problems import Unreachable
from bot.loyalty.shop import printing
from bot.present import links
from bot.present.markup import lines
from bot.present.operations import describe
from bot.present.receipts import sheet_receipt
from bot.present.translator import Translator
from bot.required import required
from bot.store.records.messages import OutboxMessage
from bot.store.records.operations import Operation


def _pdf_button(t: Translator, ref: str) -> Button:
    return button(t.plain("button-sheet-pdf"), "sheet-pdf", ref)


def buttons(t: Translator, standing: Standing) -> list[Button]:
    ref = standing.sheet.ref
    row = [_pdf_button(t, ref)] if standing.can_be_printed else []
    if standing.can_be_withdrawn:
        row.append(button(t.plain("button-sheet-withdraw"), "sheet-ask", ref))
    return row


async def on_receipt(reader: Reader, op: Operation, receipt: Screen) -> Screen:
    """Adds the counts and the buttons to the receipt of a sheet that was made. Any other stays as it is."""
    if not op.item.sheet_size or not op.item.sheet:
        return receipt
    t = reader.t
    standing = await sheets.standing_of(reader.kit.core, op)
    where = t("sheet-pdf-is-private") if standing.can_be_printed and not reader.person else None
    text = lines(receipt.text, "", sheet_receipt.counts(t, standing), where)
    return replace(receipt, text=text, buttons=[buttons(t, standing)], quiet=True)


async def _standing(reader: Reader, queued: OutboxMessage) -> Standing:
    return await sheets.standing_of(reader.kit.core, await reader.operation(queued.data["ref"]))


def _links(kit: FrontEnd, standing: Standing) -> dict[int, str]:
    codes = {number: required(gifts.code_of(token)) for number, token in standing.unclaimed.items()}
    return {number: links.into_the_chat(kit, links.GIFT, code) for number, code in codes.items()}


async def _may_have(reader: Reader, queued: OutboxMessage) -> bool:
    try:
        return await sheets.may_have(reader.kit.core, queued)
    except Unreachable:
        raise NetworkError("a manager's role is not known") from None  # The outbox tries again later.


async def pdf(reader: Reader, queued: OutboxMessage) -> Screen | None:
    """Prints the codes that are unclaimed now, in the shop's language."""
    from bot.chat.views import sheet_pages  # ReportLab is loaded only when a sheet is wanted.

    t = reader.t
    kit = reader.kit
    standing = await _standing(reader, queued)
    if not standing.can_be_printed or not await _may_have(reader, queued):
        return None
    op = standing.sheet
    is_current = await printing.renew_lettering(kit.core, kit.core.catalogue.units)
    for_customers = await kit.translator()
    worth = for_customers.amount(op.amount, op.unit)
    sheet = sheet_pages.Sheet(await kit.programme_name(), worth, op.ref, op.item.sheet_size, _links(kit, standing))
    brand = kit.core.catalogue.brand.last or BrandKit()
    async with kit.drawing:
        drawing = await asyncio.to_thread(sheet_pages.draw, for_customers, sheet, brand)
    caption = lines(
        t("sheet-caption", what=describe(t, op), ref=op.ref),
        t("sheet-caption-again", count=len(sheet.links)) if queued.data.get("again") else None,
        t("poster-left-out", text=quoted(drawing.left_out)) if drawing.left_out else None,
        t("sheet-cut-short", text=quoted(drawing.cut_short)) if drawing.cut_short else None,
        None if is_current else t("sheet-unread"),
    )
    return Screen(caption, document=Document(f"tokens-{op.ref}.pdf", drawing.pdf))


async def undelivered(reader: Reader, queued: OutboxMessage) -> Screen | None:
    t = reader.t
    ref = queued.data["ref"]
    if not (await _standing(reader, queued)).can_be_printed:
        return None
    text = t("sheet-undelivered", name=queued.data["name"], ref=ref, bot=reader.kit.bot.username)
    return Screen(text, [[_pdf_button(t, ref)]])
