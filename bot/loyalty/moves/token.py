"""Making a token link. Leat stores nothing until it is claimed, so making it twice does no harm."""

from bot.leat import Unavailable, Unknown, tokens
from bot.loyalty.catalogue import DEFAULT_UNIT
from bot.loyalty.core import Core
from bot.loyalty.journal import Outcome
from bot.loyalty.moves.base import Finding
from bot.store.records import Operation


class TokenMove:
    async def look(self, core: Core, op: Operation) -> None:
        assert op.amount
        try:
            op.credits = await core.leat.calculate(op.shop_uuid, op.amount, op.unit or DEFAULT_UNIT, op.contact_uuid)
        except Unavailable:
            if not op.by_manager:  # only limits need the price
                raise

    async def write(self, core: Core, op: Operation) -> Outcome:
        assert op.amount
        portal, secret = core.settings.leat_portal_url, core.settings.leat_account_secret
        unit = op.unit or DEFAULT_UNIT
        if portal and secret:
            link = tokens.sign(
                portal,
                secret.get_secret_value(),
                shop_uuid=op.shop_uuid,
                unique_id=op.tag,
                timestamp=int(core.clock()),
                unit_name=unit,
                unit_value=op.amount,
            )
            return Outcome(link=link)
        try:
            return Outcome(link=await core.leat.create_token(op.shop_uuid, op.tag, unit, op.amount))
        except Unknown as error:
            raise Unavailable("no usable answer") from error

    async def search(self, core: Core, op: Operation) -> Finding:
        # A link that was made before a crash reached nobody.
        return Finding(await self.write(core, op))
