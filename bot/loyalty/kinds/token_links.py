"""Makes what a token is claimed with: the link that Leat pays for, and the secret of the link into the chat."""

from decimal import Decimal

from bot.leat import Unavailable, Unknown, tokens
from bot.loyalty.core import Core
from bot.required import required
from bot.store.records.operations import Operation

SECRET_LENGTH = 20


def new_secret(core: Core) -> str:
    return core.code(SECRET_LENGTH)


async def make(core: Core, op: Operation, unique_id: str) -> str:
    """Signs the link if the account's secret is known, and otherwise asks Leat for it."""
    terms = op.shop_uuid, unique_id, required(op.unit), required(op.amount)
    try:
        return sign(core, *terms) or await core.leat.create_token(*terms)
    except Unknown as error:
        raise Unavailable("no usable answer") from error


def sign(core: Core, shop_uuid: str, unique_id: str, unit: str, amount: Decimal) -> str | None:
    portal = core.settings.leat_portal_url
    secret = core.settings.leat_account_secret
    if not (portal and secret):
        return None
    return tokens.sign(
        portal,
        secret.get_secret_value(),
        shop_uuid=shop_uuid,
        unique_id=unique_id,
        timestamp=int(core.clock()),
        unit_name=unit,
        unit_value=amount,
    )
