"""Labels the keyboard that stays under a customer's chat. Its labels come back as typed words."""

from bot.present.translator import Translator


def keys(t: Translator) -> list[str]:
    return [t.plain("button-card"), t.plain("button-rewards"), t.plain("button-balance")]
