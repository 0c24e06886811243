"""Labels the keyboard that stays under a customer's chat. Its labels come back as typed words."""

from bot.loyalty.core import Core
from bot.loyalty.shop import features
from bot.present.translator import Translator


def keys(t: Translator, core: Core) -> list[str]:
    rewards = [t.plain("button-rewards")] if features.has_rewards(core) else []
    return [t.plain("button-card"), *rewards, t.plain("button-balance")]
