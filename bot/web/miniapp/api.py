"""Checks every call's signature, its rate and the shape of its body, and gives each problem its HTTP status."""

from dataclasses import replace

from pydantic import ValidationError

from bot.flood import FloodGate
from bot.leat import LeatError
from bot.loyalty.activity.changes import Watch
from bot.loyalty.contacts import customers
from bot.loyalty.counter import selling
from bot.loyalty.members import launches
from bot.loyalty.problems import KeyReused, Malformed, NotAllowed, Problem, Unreachable, explain
from bot.present import links
from bot.present.door import Door
from bot.present.texts import strip_markup
from bot.present.translator import Translator
from bot.store.records.people import Person
from bot.tasks import Transient, log_failure
from bot.web.miniapp import card, finding, follow_ups, launch, plastic, start, till
from bot.web.miniapp.calls import ROUTES, Call, Fields, Json
from bot.web.miniapp.launch import Launch

__all__ = ["Api", "card", "finding", "follow_ups", "plastic", "start", "till"]

LARGEST_BODY = 4096
_STATUSES = ((Malformed, 400), (NotAllowed, 403), (KeyReused, 409), (Unreachable, 503), (Problem, 422))
_REWORDINGS = {
    "card-expired": "app-card-expired",
    "spend-expired": "app-offer-expired",
    "offer-expired": "app-offer-expired",
    "reward-gone": "app-reward-gone",
    "reward-price-changed": "app-price-changed",
}
"""The chat's words for these problems name its commands and buttons."""


class Api:
    """Answers the page's calls. It knows nothing of sockets, so that the simulation can call it."""

    def __init__(self, kit: Door) -> None:
        self.kit = kit
        self.watch = Watch(kit.core)
        self._gate = FloodGate(kit.core.settings.flood_limit)

    async def answer(
        self, method: str, name: str, authorization: str, body: bytes, language: str = ""
    ) -> tuple[int, Json]:
        """Returns a call's status and body. `language` is the browser's, for when Telegram's is unknown."""
        core = self.kit.core
        scheme, _, init_data = authorization.partition(" ")
        now = core.clock()
        token = core.settings.telegram_bot_token.get_secret_value()
        latest_date = core.clock.wall() + core.clock.put_back
        if scheme.lower() != "tma" or not (opened := launch.verify(init_data, token, latest_date)):
            return await self._refuse(401, Problem("app-reopen"), language)
        language = opened.user.language_code or language
        if not (route := ROUTES.get(name)) or route.method != method:
            return await self._refuse(405 if route else 404, Problem("app-bad-request", text=name[:40]), language)
        if not self._gate.admits(opened.user.id, now, route.cost):
            return await self._refuse(429, Problem("app-too-fast"), language)
        if len(body) > LARGEST_BODY:
            return await self._refuse(413, Problem("app-bad-request", text=f"> {LARGEST_BODY} B"), language)
        try:
            return await self._handle(name, opened, body, language, now)
        except Exception as error:
            log_failure(f"the app's {name}", error)
            return await self._refuse(503 if isinstance(error, Transient) else 500, Problem("went-wrong"), language)

    async def _handle(self, name: str, opened: Launch, body: bytes, language: str, now: float) -> tuple[int, Json]:
        person = await customers.person_of(self.kit.core, opened.user.id)
        t = await self.kit.translator(replace(person, telegram_language=person.telegram_language or language))
        t = replace(t, rewordings=_REWORDINGS)
        context: Json = {}
        try:
            fields = _fields(body)
            call = Call(
                kit=self.kit, watch=self.watch, name=name, launch=opened, person=person, t=t, fields=fields, at=now
            )
            context = call.context
            if not await _is_recent(call):
                way_in = {
                    "link": links.into_the_chat(self.kit, links.APP, opened.name),
                    "label": t.plain("app-confirm"),
                }
                return 401, _said(t, Problem("app-too-old")) | way_in
            return 200, await ROUTES[name].handler(call)
        except (Problem, LeatError) as error:
            problem = explain(error)
        return next(status for kind, status in _STATUSES if isinstance(problem, kind)), _said(t, problem) | context

    async def _refuse(self, status: int, problem: Problem, language: str) -> tuple[int, Json]:
        return status, _said(await self.kit.translator(Person(0, telegram_language=language)), problem)


async def _is_recent(call: Call) -> bool:
    """Says whether the page was opened, or confirmed in the chat, at most a shift before the call was made."""
    was_kept = ROUTES[call.name].is_kept and call.fields.scan_age is not None
    made_at = call.at - (min(call.fields.age, selling.KEPT_SECONDS) if was_kept else 0)
    if made_at <= call.launch.at + call.core.clock.lead + launches.LASTS_SECONDS:
        return True
    return await launches.is_confirmed(call.core, call.launch.user.id, call.launch.name, made_at)


def _fields(body: bytes) -> Fields:
    try:
        return Fields.model_validate_json(body or b"{}")
    except ValidationError as error:
        names = (str(fault["loc"][0]) if fault["loc"] else "JSON" for fault in error.errors())
        raise Malformed("app-bad-request", text=", ".join(names)) from None


def _said(t: Translator, problem: Problem) -> Json:
    return {"error": problem.key, "message": strip_markup(t.problem(problem))}
