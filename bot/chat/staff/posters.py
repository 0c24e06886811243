"""Handles /poster."""

import asyncio
from dataclasses import replace

from telegram.error import TelegramError

from bot.chat.screens import Screen, button, in_rows
from bot.chat.views.misprints import quoted
from bot.chat.visits import StaffVisit, staff
from bot.leat.models import BrandKit
from bot.loyalty.members import joining
from bot.loyalty.problems import Problem
from bot.loyalty.shop import printing, rewards, stamps
from bot.present import links
from bot.present.markup import lines
from bot.present.translator import language_name


@staff.command("poster", managers=True, group="managers")
@staff.tap("poster")
async def poster(visit: StaffVisit) -> Screen:
    """Sends a poster and offers it in other languages. A button names the poster and a language for it."""
    name = (await joining.poster_name(visit.core, visit.argument(0)) or "") if visit.tapped else visit.arguments
    t = visit.t
    texts = visit.kit.texts
    poster_id = await joining.register_poster(visit.core, visit.actor, name)
    chosen = texts.match(visit.argument(1)) if visit.tapped else None
    await _send_poster(visit, poster_id, name, chosen or visit.kit.language)
    text = lines(t("poster-languages"), None if visit.core.settings.allow_join else t("poster-closed"))
    others = [button(language_name(each), "poster", poster_id, each) for each in texts.languages]
    return Screen(text, in_rows(others, 3), is_new=not chosen)


async def _send_poster(visit: StaffVisit, poster_id: str, name: str, language: str) -> None:
    from bot.chat.views import poster  # ReportLab is loaded only when a poster is wanted.

    t = visit.t
    kit = visit.kit
    core = visit.core
    is_current = await printing.renew(core)
    link = links.into_the_chat(kit, links.POSTER, poster_id)
    reward = await rewards.worth_joining_for(core)
    units = stamps.units_for(core, reward) if reward else None
    sheet = poster.Poster(await kit.programme_name(), reward, link, kit.bot.username, name, units)
    in_its_language = replace(await kit.translator(), language=language)
    drawing = await asyncio.to_thread(poster.draw, in_its_language, sheet, core.catalogue.brand.last or BrandKit())
    caption = lines(
        t("poster-caption"),
        t("poster-left-out", text=quoted(drawing.left_out)) if drawing.left_out else None,
        t("poster-cut-short", text=quoted(drawing.cut_short)) if drawing.cut_short else None,
        None if is_current else t("poster-unread"),
    )
    try:
        await kit.sender.send_file(visit.chat_id, drawing.pdf, f"poster-{language}.pdf", caption, visit.thread_id)
    except TelegramError:
        raise Problem("poster-not-sent") from None
