"""Lists the names that a release offers to owners, to messages already sent, and to code built on it."""

import inspect
import pkgutil
import re
from enum import EnumType
from typing import get_args

from prometheus_client.metrics import MetricWrapperBase

from bot import cli, metrics
from bot.chat import dispatch, views, visits
from bot.present.texts import SHIPPED, read_messages, variables
from bot.settings import Settings
from bot.store import operation_detail
from bot.store.records import operations
from bot.store.records.campaigns import Audience, DeliveryState, Stage, Terms
from bot.store.records.operation_parts import Mark, Original
from bot.store.records.tickets import Purpose
from bot.web.miniapp import api, calls

assert dispatch and api  # importing them registers every handler
PUBLIC_MODULES = ("bot.leat", "bot.leat.tokens", "bot.settings", "bot.chat.visits")
PUBLIC_CLASSES = ("bot.app.App", "bot.tasks.Pump", "bot.chat.screens.Screen")
ROUTERS = {"customers": visits.customers, "staff": visits.staff, "branches": visits.branches}


def parameters(thing):
    """Lists the parameters, or returns None if there is no signature.

    Each is spelt "name", or "name=" if it is optional. A "*" goes in front if it must be passed by name.
    """
    try:
        found = inspect.signature(thing).parameters.values()
    except (TypeError, ValueError):
        return None
    return [
        f"{'*' * (each.kind == each.KEYWORD_ONLY)}{each.name}{'=' * (each.default is not each.empty)}"
        for each in found
        if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)
    ]


def _offered_by(name):
    module = pkgutil.resolve_name(name)
    own = [key for key, value in vars(module).items() if getattr(value, "__module__", None) == name]
    return [
        f"{name}.{key}" for key in {*own, *getattr(module, "__all__", ())} if re.match(r"[^_].", key)
    ]  # no type variables


def imports():
    """Lists each public function, class and member with its parameters. Settings are listed under `names`."""
    found = {}
    for path in [*PUBLIC_CLASSES, *(path for module in PUBLIC_MODULES for path in _offered_by(module))]:
        thing = pkgutil.resolve_name(path)
        found[path] = None if thing is Settings or isinstance(thing, EnumType) else parameters(thing)
        if inspect.isclass(thing) and thing is not Settings:
            members = {name for name in dir(thing) if not name.startswith("_")} - {*dir(Exception), *dir(int)}
            found |= {f"{path}.{name}": parameters(getattr(thing, name)) for name in members}
    return dict(sorted(found.items()))


def names():
    """Lists the offered names by kind. Each list may grow, and never shrinks."""
    messages = read_messages(SHIPPED / "en")
    stored = [f"Detail.{name}" for name in operation_detail.PART_OF]
    stored += [f"{model.__name__}.{name}" for model in (Mark, Original, Terms) for name in model.model_fields]
    subcommands = cli.parser()._subparsers._group_actions[0].choices
    return {
        "messages": list(messages),
        "message variables": [f"{key} ${name}" for key, each in messages.items() for name in sorted(variables(each))],
        "commands": [f"{who} /{name}" for who, router in ROUTERS.items() for name in router.commands],
        "buttons": [f"{who} {name}" for who, router in ROUTERS.items() for name in router.taps],
        "settings": [name.upper() for name in Settings.model_fields],
        "metrics": [each.describe()[0].name for each in vars(metrics).values() if isinstance(each, MetricWrapperBase)],
        "kinds": list(operations.Kind),
        "states": list(operations.State),
        "stored fields": stored,
        "outbox views": list(views.VIEWS),
        "terminal": [f"{name} {flag}" for name, each in subcommands.items() for flag in each._option_string_actions],
        "app calls": [f"{route.method} {name}" for name, route in calls.ROUTES.items()],
        "app fields": list(calls.Fields.model_fields),
        "ticket purposes": list(get_args(Purpose)),
        "campaign stages": list(Stage),
        "audiences": list(Audience),
        "delivery states": list(DeliveryState),
    }
