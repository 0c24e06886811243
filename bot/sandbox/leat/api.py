"""Finds the call for a request, and wraps its result or its refusal as Leat does."""

from typing import Any
from urllib.parse import unquote

from bot.leat import Code
from bot.sandbox.leat.bodies import Unreadable
from bot.sandbox.leat.calls import (
    account,
    cards,
    contacts,
    credits,
    merges,
    rewards,
    sign_in,
    tokens,
    vouchers,
    webhooks,
)
from bot.sandbox.leat.given import Fields, Given, check
from bot.sandbox.leat.programme import Refusal
from bot.sandbox.leat.routes import Backend, Whole
from bot.sandbox.leat.shapes import Json

_TOPICS = (credits, merges, contacts, rewards, vouchers, tokens, cards, sign_in, account, webhooks)
ROUTES = [route for topic in _TOPICS for route in topic.route.listed]


class Api(Backend):
    def answer(self, method: str, path: str, fields: Fields) -> tuple[int, Json]:
        try:
            result = self._call(method, path, fields)
        except (ValueError, ArithmeticError):
            return refusal(Code.INVALID_INPUT)
        except Refusal as refused:
            return refusal(refused.code, refused.status)
        if isinstance(result, Whole):
            return result.status, result.body
        return 200, {"data": result, "meta": [] if method == "GET" else {}}

    def _call(self, method: str, path: str, fields: Fields) -> Any:
        for route_method, pattern, call in ROUTES:
            if method == route_method and (match := pattern.fullmatch(path)):
                if not self.p.active:
                    raise Refusal(Code.PROGRAMME_INACTIVE)
                check(not isinstance(fields, Unreadable))
                self.p.catch_up()
                return call(self, Given(fields), *map(unquote, match.groups()))
        raise Refusal(0, 404)


def refusal(code: int, status: int = 400) -> tuple[int, Json]:
    return status, {"message": "Refused.", "code": code, "status_code": status}
